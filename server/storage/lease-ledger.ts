import { chunksOf, placeholders } from './bulk.js';
import type { Database } from './database.js';

const AT_A_TIME = 2000;

/**
 * A cluster's record in SQL of which leases were ended, since Redis can forget that: it may come
 * back from a snapshot, or fail over to a replica that lagged. A row's `deadline` is its
 * `expiresAt` until the lease is ended, and then 0; idle deadlines are kept in Redis alone.
 */
export class LeaseLedger {
  constructor(private readonly database: Database) {}

  async start(id: string, idleTimeout: number, expiresAt: number): Promise<void> {
    await this.database.transaction((manager) =>
      manager.query(
        'REPLACE INTO leases (id, idleTimeout, deadline, expiresAt) VALUES (?, ?, ?, ?)',
        [id, idleTimeout, expiresAt, expiresAt],
      ),
    );
  }

  async end(ids: readonly string[]): Promise<void> {
    await this.database.transaction(async (manager) => {
      for (const chunk of chunksOf(ids)) {
        const list = placeholders(chunk.length);
        await manager.query(`UPDATE leases SET deadline = 0 WHERE id IN ${list}`, chunk);
      }
    });
  }

  ended(): AsyncGenerator<string[]> {
    return this.idsWhere('deadline = ?', 0);
  }

  async sweep(): Promise<void> {
    for await (const ids of this.idsWhere('expiresAt < ?', Date.now())) {
      await this.database.transaction((manager) =>
        manager.query(
          `DELETE FROM leases WHERE id IN ${placeholders(ids.length)} AND expiresAt < ?`,
          [...ids, Date.now()],
        ),
      );
    }
  }

  private async *idsWhere(test: string, operand: number): AsyncGenerator<string[]> {
    for (let last: string | undefined = ''; last !== undefined;) {
      const rows: { id: string }[] = await this.database.reader.query(
        `SELECT id FROM leases WHERE ${test} AND id > ? ORDER BY id LIMIT ${AT_A_TIME}`,
        [operand, last],
      );
      if (rows.length > 0) yield rows.map(({ id }) => id);
      last = rows[AT_A_TIME - 1]?.id;
    }
  }
}
