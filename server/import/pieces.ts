import { forEachPaced } from '../writes/pacer.js';

const ITEMS_A_PIECE = 1000;

/**
 * A long list of plain data, as JSON text in pieces. Receiving it from the worker as objects would
 * stall decisions.
 */
export type Pieces<T> = readonly string[] & { readonly of?: T };

export const inPieces = <T>(items: readonly T[]): Pieces<T> =>
  Array.from({ length: Math.ceil(items.length / ITEMS_A_PIECE) }, (_, piece) =>
    JSON.stringify(items.slice(piece * ITEMS_A_PIECE, (piece + 1) * ITEMS_A_PIECE)),
  );

export async function fromPieces<T>(pieces: Pieces<T>): Promise<T[]> {
  const items: T[] = [];
  await forEachPaced(pieces, (piece) => items.push(...(JSON.parse(piece) as T[])));
  return items;
}
