import type { PageNode } from './page-paths.js';
import type { Json, JsonObject } from './records.js';
import type { Sight } from './sight.js';

/** Fields in which admin templates point at another page, by its name as well as by its path. */
const POINTER_FIELD = /^(?:redirect(?:To)?|(?:current)?active(?:Menu|Name|Path|Key)|parentKeys)$/i;

export const allHidden = (sight: Sight, nodes: readonly PageNode[]): boolean =>
  nodes.length > 0 && !nodes.some((node) => sight.visiblePageIds.has(node.page.id));

function namesHiddenPage(sight: Sight, value: Json, isPointer: boolean): boolean {
  if (typeof value === 'string') {
    if (!isPointer) return value !== '/' && allHidden(sight, sight.pages.declaredAt(value));
    return allHidden(sight, [...sight.pages.at(value), ...sight.pages.named(value)]);
  }
  // A redirect may be a location object, such as `{ name: 'Forecast' }`.
  if (!isPointer || value === null || typeof value !== 'object' || Array.isArray(value)) {
    return false;
  }
  return [value.name, value.path].some((part) => namesHiddenPage(sight, part ?? null, true));
}

function cleaned(sight: Sight, value: Json, isPointer: boolean): Json {
  if (value === null || typeof value !== 'object') return value;
  if (!Array.isArray(value)) return withoutHiddenPages(sight, value);
  return value
    .filter((item) => !namesHiddenPage(sight, item, isPointer))
    .map((item) => cleaned(sight, item, isPointer));
}

/** A copy of a page's free-form fields without those, like `activeMenu`, that name a hidden page. */
export function withoutHiddenPages(sight: Sight, fields: JsonObject): JsonObject {
  return Object.fromEntries(
    Object.entries(fields).flatMap(([field, value]) => {
      const isPointer = POINTER_FIELD.test(field);
      if (namesHiddenPage(sight, value, isPointer)) return [];
      return [[field, cleaned(sight, value, isPointer)]];
    }),
  );
}
