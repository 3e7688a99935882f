import { invalid } from '../errors/mistake.js';

const MAX_CHARACTERS = 64 * 2 ** 20;

/**
 * Counts what a reader makes of a file. References, shared strings and joined codes let a small
 * file stand for more data than the server could hold.
 */
export function sizeBudget(): (characters: number) => void {
  let spent = 0;
  return (characters) => {
    spent += characters;
    if (spent > MAX_CHARACTERS)
      throw invalid('The file is too large: it expands to too much data.');
  };
}
