import type { Json } from '../../decision/records.js';
import { isObject, textOf } from '../plain-data.js';
import type { FieldNames } from './field-names.js';
import { methodKeyOf } from './route-shape.js';

/** Where no list item has a path under a known name: the field whose values look most like paths. */
export function inferPathField(data: Json, names: FieldNames): string | undefined {
  const scores = new Map<string, number>();
  const values = [data];
  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue;
    for (const inner of Object.values(value)) values.push(inner);
    for (const item of Array.isArray(value) ? value.filter(isObject) : []) {
      if (methodKeyOf(item, names) !== undefined) continue;
      if (names.text(item, 'path') !== null) return undefined;
      for (const [key, field] of Object.entries(item)) {
        const text = textOf(field);
        const isSpokenFor = (['component', 'redirect', 'apiPath', 'parentId'] as const).some(
          (family) => names.rank(key, family) !== undefined,
        );
        if (text === null || isSpokenFor) continue;
        const isPath =
          text.startsWith('/') && !/\.(png|svg|jpe?g|gif|ico|vue|[jt]sx?)$/i.test(text);
        scores.set(key, (scores.get(key) ?? 0) + (isPath ? 2 : -1));
      }
    }
  }
  return [...scores].filter(([, score]) => score > 0).sort((a, b) => b[1] - a[1])[0]?.[0];
}
