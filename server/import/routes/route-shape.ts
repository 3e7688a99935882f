import type { Json, JsonObject } from '../../decision/records.js';
import { HTTP_METHODS } from '../api-call.js';
import { isObject, textOf } from '../plain-data.js';
import type { Family, FieldNames } from './field-names.js';

const hasText = (node: JsonObject, family: Family, names: FieldNames): boolean =>
  names.values(node, family).some((value) => typeof value === 'string');

/** Has something that only a route has: a path, a component or a redirect. */
export const isRoutable = (node: JsonObject, names: FieldNames): boolean =>
  (['path', 'component', 'redirect'] as const).some((family) => hasText(node, family, names));

/** The field with an HTTP method, which marks an API. Under a vague name, its value must show it. */
export const methodKeyOf = (node: JsonObject, names: FieldNames): string | undefined =>
  names.keys(node, 'method')[0] ??
  Object.keys(node).find(
    (key) => /^(action|type)$/i.test(key) && HTTP_METHODS.includes(textOf(node[key]) ?? ''),
  );

/** The keys under which a node holds its children: known ones, and lists of nodes like itself. */
export function childrenKeys(node: JsonObject, names: FieldNames): string[] {
  return Object.keys(node).filter((key) => {
    const value = node[key];
    const isKnown = names.rank(key, 'children') !== undefined;
    const isCertain = isKnown && (/child/i.test(key) || key === names.mapping.children);
    if (!Array.isArray(value)) return isKnown && (value === null || (isCertain && isObject(value)));
    if (isKnown) return isCertain || value.length === 0 || value.some(isObject);
    const isOtherList = (['buttons', 'maybeButtons', 'apis'] as const).some(
      (family) => names.rank(key, family) !== undefined,
    );
    if (isOtherList || /crumb|param|tabs|links/i.test(key)) return false;
    return value.some((item) => isObject(item) && resembles(item, node, names));
  });
}

function resembles(item: JsonObject, parent: JsonObject, names: FieldNames): boolean {
  if (methodKeyOf(item, names) !== undefined) return false;
  if (hasText(item, 'component', names)) return true;
  const sharesName = [...names.keys(item, 'name'), ...names.keys(item, 'path')].some((key) =>
    Object.hasOwn(parent, key),
  );
  const hasOwnList = Object.keys(item).some(
    (key) => Array.isArray(item[key]) && Array.isArray(parent[key]),
  );
  return sharesName && (hasOwnList || isRoutable(item, names));
}

/** How many nodes at and under `value` are recognisably routes. */
export function countRoutes(value: Json | undefined, names: FieldNames): number {
  if (Array.isArray(value)) {
    return value.reduce<number>((sum, item) => sum + countRoutes(item, names), 0);
  }
  if (!isObject(value)) return 0;
  return childrenKeys(value, names).reduce(
    (sum, key) => sum + countRoutes(value[key], names),
    Number(isRoutable(value, names)),
  );
}

/** The text that a menu shows, where the node has that apart from its name. */
export function titleOf(node: JsonObject, names: FieldNames): string | null {
  const holders = names.values(node, 'holder').filter(isObject);
  return [...holders, node].map((one) => names.text(one, 'title')).find(Boolean) ?? null;
}

/** What to call a node in a message. */
export const labelOf = (node: JsonObject, names: FieldNames): string =>
  `"${names.text(node, 'name') ?? titleOf(node, names) ?? names.text(node, 'path') ?? textOf(names.values(node, 'id')[0]) ?? 'unnamed'}"`;
