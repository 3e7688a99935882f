import type { Json, JsonObject } from '../../decision/records.js';
import { groupBy, isObject, textOf, without } from '../plain-data.js';
import type { Warn } from '../warnings.js';
import { readApiCalls } from './button-apis.js';
import type { FieldNames } from './field-names.js';
import { titleOf } from './route-shape.js';
import type { FileButton } from './route-table.js';

const ACTION = /(^|[^a-z])(add|create|edit|update|del|delete|remove|export|import)($|[^a-z])/i;

/** Such as `user:add` or `userAdd`. */
export const namesAnAction = (code: string): boolean =>
  ACTION.test(code.replace(/(?<=[a-z])(?=[A-Z])/g, ' '));

function codesIn(value: Json | undefined): string[] {
  if (Array.isArray(value)) return value.flatMap(codesIn);
  return (textOf(value) ?? '').split(/[,，;]/).flatMap((code) => code.trim() || []);
}

/** The field that holds a button's code. Some frameworks keep it in `meta`. */
export function codeKeyOf(node: JsonObject, names: FieldNames): string | undefined {
  const isFilled = (key: string): boolean => codesIn(codeAt(node, key, names)).length > 0;
  return [
    ...names.keys(node, 'buttonCode'),
    ...names.keys(node, 'maybeButtonCode'),
    ...names.keys(node, 'meta'),
  ].find(isFilled);
}

function codeAt(node: JsonObject, key: string, names: FieldNames): Json | undefined {
  const value = node[key];
  if (names.rank(key, 'meta') === undefined) return value;
  return isObject(value) ? names.values(value, 'buttonCode') : undefined;
}

/** The buttons in one entry of a list or one node: several, where codes are joined by commas. */
export function readButtons(entry: Json, names: FieldNames, warn: Warn): FileButton[] {
  if (Array.isArray(entry)) return entry.flatMap((item) => readButtons(item, names, warn));
  if (!isObject(entry)) {
    return codesIn(entry).map((code) => ({
      code,
      description: undefined,
      apis: undefined,
      extra: {},
    }));
  }
  const codeKey =
    codeKeyOf(entry, names) ?? names.filledKey(entry, 'name') ?? names.filledKey(entry, 'id');
  if (codeKey === undefined) {
    warn(`The button ${JSON.stringify(entry).slice(0, 80)} has no code and was left out.`);
    return [];
  }
  const codes = codesIn(codeAt(entry, codeKey, names));
  const rest = names.rank(codeKey, 'meta') === undefined ? without(entry, [codeKey]) : entry;
  const descriptionKey = (['title', 'name', 'description'] as const)
    .map((family) => names.filledKey(rest, family))
    .find((key) => key !== undefined);
  const description = titleOf(rest, names) ?? textOf(rest[descriptionKey ?? '']) ?? undefined;
  const { apis, keys } = readApiCalls(rest, names, (finding) =>
    warn(`The button "${codes.join()}" ${finding}`),
  );
  const isDescription = textOf(rest[descriptionKey ?? '']) === description;
  const extra = without(rest, [isDescription ? descriptionKey : undefined, ...keys]);
  return codes.map((code) => ({ code, description, apis, extra }));
}

/** A code repeated on one page is one button, which calls all that its repeats call. */
export function mergeButtons(buttons: readonly FileButton[]): FileButton[] {
  return [...groupBy(buttons, (button) => button.code)].map(([code, repeats]) => {
    const calls = repeats.flatMap(({ apis }) => (apis ? [apis] : []));
    return {
      code,
      description: (repeats.find((one) => one.description) ?? repeats[0])?.description,
      apis: calls.length > 1 ? [...new Set(calls)].flat() : calls[0],
      extra: repeats[0]?.extra ?? {},
    };
  });
}
