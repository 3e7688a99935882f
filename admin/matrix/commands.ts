import type { Column } from './edits';
import type { Row } from './rows';

export type Command = 'press' | 'subtree' | 'row' | 'column' | 'signIn' | 'fold' | 'point';

/** It keeps its identity between renders, so that scrolling draws only what comes into sight. */
export type Run = (command: Command, target: { row?: Row; column?: Column }) => void;

const KEYS = new Map<string, Command>([
  [' ', 'press'],
  ['r', 'row'],
  ['c', 'column'],
  ['m', 'signIn'],
  ['enter', 'fold'],
]);

export function commandOf(key: string, shift: boolean): Command | undefined {
  return key === ' ' && shift ? 'subtree' : KEYS.get(key.toLowerCase());
}
