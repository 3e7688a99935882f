import type { EntityManager } from 'typeorm';

/** The newest policy revision that SQL holds. */
export async function headOf(manager: EntityManager): Promise<number> {
  const [row] = await manager.query<{ revision: number }[]>('SELECT revision FROM policy_head');
  if (!row) throw new Error('The store has no policy revision.');
  return row.revision;
}
