import { unescape } from 'node:querystring';
import type { Json, JsonObject } from '../../decision/records.js';
import { isObject } from '../plain-data.js';

const MAX_HOPS = 20;

/** Follows a path item's `$ref` within the document. Nothing outside it is ever fetched. */
export function resolvePathItem(
  written: Json,
  document: JsonObject,
): { item: JsonObject; unresolved?: string } {
  let item = isObject(written) ? written : {};
  for (let hops = 0; typeof item.$ref === 'string'; hops++) {
    const { $ref: reference, ...own } = item;
    const target = hops < MAX_HOPS ? pointAt(item.$ref, document) : undefined;
    if (!isObject(target)) return { item: own, unresolved: String(reference) };
    item = { ...target, ...own };
  }
  return { item };
}

function pointAt(reference: string, document: JsonObject): Json | undefined {
  if (!reference.startsWith('#/')) return undefined;
  return reference
    .split('/')
    .slice(1)
    .map((step) => unescape(step).replaceAll('~1', '/').replaceAll('~0', '~'))
    .reduce<Json | undefined>(
      (value, key) => (isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined),
      document,
    );
}
