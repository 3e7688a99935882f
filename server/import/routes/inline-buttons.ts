import type { Json, JsonObject } from '../../decision/records.js';
import { isObject, textOf, without } from '../plain-data.js';
import type { FieldNames } from './field-names.js';
import { namesAnAction } from './read-button.js';
import type { RouteNode } from './route-table.js';

/**
 * Which of the names that may mean buttons do so in this table. `permissions` may as well list
 * roles, or the one code that opens the page.
 */
export function findButtonListKeys(nodes: readonly RouteNode[], names: FieldNames): Set<string> {
  const isButtonList = (value: Json | undefined): boolean =>
    Array.isArray(value) &&
    (value.some(isObject) ||
      (value.length > 1 && value.some((code) => namesAnAction(String(code)))));
  return new Set(
    nodes
      .flatMap(({ fields }) => [fields, ...names.values(fields, 'holder').filter(isObject)])
      .flatMap((one) => names.keys(one, 'maybeButtons').filter((key) => isButtonList(one[key]))),
  );
}

/**
 * Parts a page from the buttons listed on it. The lists must not stay among its fields, where
 * every user who sees the page would receive them whole.
 */
export function takeInlineButtons(
  page: JsonObject,
  listKeys: ReadonlySet<string>,
  names: FieldNames,
): { fields: JsonObject; entries: Json[] } {
  const entries: Json[] = [];
  function take(owner: JsonObject): JsonObject {
    const taken = Object.keys(owner).filter((key) => {
      const isSure = names.rank(key, 'buttons') !== undefined;
      const value = owner[key];
      const list = Array.isArray(value) ? value : isSure && listOf(value);
      if (!list || !(isSure || listKeys.has(key))) return false;
      entries.push(list);
      return true;
    });
    return taken.length > 0 ? without(owner, taken) : owner;
  }
  let fields = take(page);
  for (const key of names.keys(page, 'holder')) {
    const holder = page[key];
    if (isObject(holder)) fields = { ...fields, [key]: take(holder) };
  }
  return { fields, entries };
}

/** `"add,edit"`, or `{ add: 'New', edit: { … } }`. */
function listOf(value: Json | undefined): Json[] | undefined {
  if (typeof value === 'string')
    return /^\W*$|^(true|false|\d)$/i.test(value) ? undefined : [value];
  if (!isObject(value)) return undefined;
  return Object.entries(value).map(([code, about]): Json => {
    if (isObject(about)) return { code, ...about };
    return typeof about === 'string' ? { code, description: textOf(about) } : code;
  });
}
