import { printParseErrorCode, visit } from 'jsonc-parser';
import type { Json, JsonObject } from '../decision/records.js';
import { invalid } from '../errors/mistake.js';
import { type DataOptions, exactNumber, keyCheck, MAX_NESTING, tooDeep } from './data-limits.js';
import { placeOf } from './text-position.js';

/** The fast route: the native parser, or `undefined` where that would fail or lose something. */
export function parsePlainJson(text: string): Json | undefined {
  const written = countWrittenKeys(text);
  if (written === undefined) return undefined;
  try {
    const data = JSON.parse(text) as Json;
    return countKeptKeys(data) === written ? data : undefined;
  } catch {
    return undefined;
  }
}

/** Gives up on deep nesting and on long numbers. */
function countWrittenKeys(text: string): number | undefined {
  let [keys, depth, digits] = [0, 0, 0];
  for (let i = 0; i < text.length; i++) {
    const char = text[i] as string;
    digits = char >= '0' && char <= '9' ? digits + 1 : 0;
    if (char === '"') {
      for (i++; i < text.length && text[i] !== '"'; i++) if (text[i] === '\\') i++;
    } else if (char === ':') keys++;
    else if (char === '[' || char === '{') depth++;
    else if (char === ']' || char === '}') depth--;
    if (depth > MAX_NESTING || digits > 15) return undefined;
  }
  return keys;
}

/** Fewer than were written means that one was repeated. NaN marks what needs the careful route. */
function countKeptKeys(data: Json): number {
  if (typeof data === 'number') return Number.isFinite(data) ? 0 : NaN;
  if (data === null || typeof data !== 'object') return 0;
  if (Object.hasOwn(data, '__proto__')) return NaN;
  const values = Array.isArray(data) ? data : Object.values(data);
  let count = Array.isArray(data) ? 0 : values.length;
  for (const value of values) count += countKeptKeys(value);
  return count;
}

/** The careful route, which also takes comments and trailing commas. */
export function parseJson(text: string, options: DataOptions): Json {
  const checkKey = keyCheck(text, options);
  const document: Json[] = [];
  const open: (Json[] | JsonObject)[] = [document];
  let key = '';
  const add = (value: Json): void => {
    const owner = open.at(-1) ?? document;
    if (Array.isArray(owner)) owner.push(value);
    else owner[key] = value;
  };
  const begin = (value: Json[] | JsonObject, offset: number): void => {
    if (open.length > MAX_NESTING) throw tooDeep(placeOf(text, offset));
    add(value);
    open.push(value);
  };
  visit(
    text,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (name, offset) => checkKey(open.at(-1) ?? document, (key = name), offset),
      onLiteralValue: (value: Json, offset, length) =>
        add(
          typeof value === 'number'
            ? exactNumber(value, text.slice(offset, offset + length))
            : value,
        ),
      onError: (code, offset) => {
        const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        throw invalid(`JSON syntax error at ${placeOf(text, offset)}: ${cause.toLowerCase()}.`);
      },
    },
    { allowTrailingComma: true },
  );
  return document[0] ?? null;
}
