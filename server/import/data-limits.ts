import { invalid, type Mistake } from '../errors/mistake.js';
import { placeOf } from './text-position.js';

/** Of lists and objects together: a level of a page tree takes two. */
export const MAX_NESTING = 200;

export interface DataOptions {
  /** With this, a repeated key is a warning and its last value counts. Without, it is a mistake. */
  readonly warn?: (warning: string) => void;
}

export const tooDeep = (place: string): Mistake =>
  invalid(`The file is nested too deeply at ${place}: the limit is ${MAX_NESTING} levels.`);

const MAX_REPEATED_KEYS = 100;

/** Makes the check that every key passes before it is set on `owner`. */
export function keyCheck(
  text: string,
  { warn }: DataOptions,
): (owner: object, key: string, offset: number) => void {
  let repeats = 0;
  return (owner, key, offset) => {
    if (key === '__proto__') {
      throw invalid(`The key "__proto__" at ${placeOf(text, offset)} is not allowed.`);
    }
    if (!Object.hasOwn(owner, key)) return;
    const finding = `Duplicate key "${key}" at ${placeOf(text, offset)}`;
    if (!warn || ++repeats > MAX_REPEATED_KEYS) throw invalid(`${finding}.`);
    warn(`${finding}: its last value counts.`);
  };
}

/** Keeps the digits of a number that a double would round. */
export const exactNumber = (value: number, source: string): number | string =>
  !Number.isFinite(value) || (/^[-+]?\d+$/.test(source) && !Number.isSafeInteger(value))
    ? source
    : value;
