import { deleteRows, type EntityClass } from './bulk.js';
import type { Database } from './database.js';

/** In short transactions, so that other writers get their turns. */
export async function deleteExpired<T extends { expiresAt: number }>(
  database: Database,
  entity: EntityClass<T>,
  key: keyof T & string,
): Promise<void> {
  const { tableName } = database.reader.dataSource.getMetadata(entity);
  for (;;) {
    const expired = await database.reader.query<{ id: string }[]>(
      `SELECT \`${key}\` AS id FROM \`${tableName}\` WHERE expiresAt < ? LIMIT 500`,
      [Date.now()],
    );
    if (expired.length === 0) return;
    const ids = expired.map(({ id }) => id);
    await database.transaction((transaction) => deleteRows(transaction, entity, key, ids));
  }
}
