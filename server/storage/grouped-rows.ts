import type { EntityManager } from 'typeorm';
import { placeholders } from './bulk.js';

/** Batch functions for DataLoaders: one statement serves any number of owners. */

export interface Relation {
  /** A table, or a join. */
  readonly from: string;
  /** The column that holds the owner's id. */
  readonly owner: string;
}

export async function countByOwner(
  manager: EntityManager,
  { from, owner }: Relation,
  ownerIds: readonly string[],
): Promise<number[]> {
  const rows = await manager.query<{ ownerId: string; total: number }[]>(
    `SELECT ${owner} AS ownerId, COUNT(*) AS total FROM ${from}
     WHERE ${owner} IN ${placeholders(ownerIds.length)} GROUP BY ${owner}`,
    [...ownerIds],
  );
  const totals = new Map(rows.map((row) => [row.ownerId, Number(row.total)]));
  return ownerIds.map((id) => totals.get(id) ?? 0);
}

/** For each owner, the first `limit` rows whose `order` column is greater than `after`. */
export async function firstByOwner<R extends object>(
  manager: EntityManager,
  { from, owner, columns, order }: Relation & { readonly columns: string; readonly order: string },
  ownerIds: readonly string[],
  { after, limit }: { readonly after: string | number; readonly limit: number },
): Promise<R[][]> {
  const rows = await manager.query<(R & { ownerId: string })[]>(
    `SELECT * FROM (
       SELECT ${columns}, ${owner} AS ownerId,
         ROW_NUMBER() OVER (PARTITION BY ${owner} ORDER BY ${order}) AS place
       FROM ${from} WHERE ${owner} IN ${placeholders(ownerIds.length)} AND ${order} > ?
     ) ranked WHERE place <= ? ORDER BY place`,
    [...ownerIds, after, limit],
  );
  const groups = new Map<string, R[]>(ownerIds.map((id) => [id, []]));
  for (const row of rows) groups.get(row.ownerId)?.push(row);
  return ownerIds.map((id) => groups.get(id) ?? []);
}
