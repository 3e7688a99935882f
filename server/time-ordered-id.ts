import { randomUUID } from 'node:crypto';

let sequence = 0;

const hex = (number: number, width: number): string => number.toString(16).padStart(width, '0');

/** Sorts before every id from that moment on, and after all earlier ones. */
export const firstIdAt = (at: number): string => hex(at, 12);

/** Sorts by time, and within a millisecond by order on this node. */
export function timeOrderedId(at: number): string {
  sequence = (sequence + 1) % 2 ** 32;
  return firstIdAt(at) + hex(sequence, 8) + randomUUID().slice(-12);
}
