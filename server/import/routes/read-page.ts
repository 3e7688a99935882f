import type { JsonObject, PageField } from '../../decision/records.js';
import { parsePlainJson } from '../parse-json.js';
import { isObject, textOf, without } from '../plain-data.js';
import type { FieldNames } from './field-names.js';
import type { PageContent, RouteNode } from './route-table.js';

export const PAGE_FIELDS = ['path', 'name', 'component', 'redirect'] as const;

/** The keys that hold text somewhere in the table. A column that is always blank means nothing. */
export function filledKeys(nodes: readonly RouteNode[]): Set<string> {
  const filled = new Set<string>();
  for (const { fields } of nodes) {
    for (const key in fields) if (!filled.has(key) && textOf(fields[key])) filled.add(key);
  }
  return filled;
}

/** Databases keep `meta` as JSON text. */
export function withParsedMeta(fields: JsonObject, names: FieldNames): JsonObject {
  const [key = ''] = names.keys(fields, 'meta');
  const written = fields[key];
  const meta = typeof written === 'string' ? parsePlainJson(written) : undefined;
  return isObject(meta) ? { ...fields, [key]: meta } : fields;
}

/** Sorts a node's fields into the standard ones and the rest. */
export function readPage(
  fields: JsonObject,
  filled: ReadonlySet<string>,
  names: FieldNames,
): PageContent {
  const standard: Record<PageField, string | null> = {
    path: null,
    name: null,
    component: null,
    redirect: null,
  };
  const aliases: Partial<Record<PageField, string>> = {};
  const taken: string[] = [];
  for (const field of PAGE_FIELDS) {
    const key = chooseKey(fields, field, filled, names);
    if (key === undefined) continue;
    const value = fields[key];
    standard[field] = value == null ? null : String(value);
    // `access.routes` has a field under both its names, and may be imported again.
    const isTwin = (other: string): boolean => other !== key && fields[other] === value;
    const spelling =
      key === field && value !== null ? (names.keys(fields, field).find(isTwin) ?? key) : key;
    if (spelling !== field && value !== null) aliases[field] = spelling;
    taken.push(key, spelling);
  }
  const metaKey = names.keys(fields, 'meta').find((key) => typeof fields[key] === 'object');
  const meta = fields[metaKey ?? ''];
  if (metaKey !== undefined && !Array.isArray(meta)) taken.push(metaKey);
  return {
    ...standard,
    meta: isObject(meta) ? meta : null,
    extra: without(fields, taken),
    aliases,
  };
}

function chooseKey(
  fields: JsonObject,
  field: PageField,
  filled: ReadonlySet<string>,
  names: FieldNames,
): string | undefined {
  const keys = names.keys(fields, field).filter((key) => {
    const value = fields[key];
    const isNumber = typeof value === 'number' && (field === 'name' || key === field);
    return value === null || typeof value === 'string' || isNumber;
  });
  const isOwn = (key: string): boolean => (names.rank(key, field) ?? 1) <= 0;
  if (field === 'name') return keys.find((key) => isOwn(key) || textOf(fields[key]) !== null);
  return keys.find((key) => key === field || filled.has(key)) ?? keys.find(isOwn);
}
