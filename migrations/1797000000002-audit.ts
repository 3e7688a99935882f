import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../server/storage/create-table.js';

export class Audit1797000000002 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'audit_entries', {
      columns: {
        id: 'varchar(36) NOT NULL',
        at: 'bigint NOT NULL',
        category: 'varchar(32) NOT NULL',
        action: 'varchar(128) NOT NULL',
        actorType: 'varchar(32) NOT NULL',
        actorId: 'varchar(36)',
        actorName: 'varchar(255) NOT NULL',
        actorKey: 'varchar(255) NOT NULL',
        address: 'varchar(64)',
        requestId: 'varchar(128)',
        applicationId: 'varchar(36)',
        detail: 'text',
      },
      primary: ['id'],
      indexes: [['at'], ['actorKey'], ['action', 'at']],
    });
    await createTable(runner, 'audit_changes', {
      columns: {
        entryId: 'varchar(36) NOT NULL',
        position: 'integer NOT NULL',
        action: 'varchar(32) NOT NULL',
        kind: 'varchar(32) NOT NULL',
        key: 'text NOT NULL',
        applicationId: 'varchar(36)',
        before: 'longtext',
        after: 'longtext',
      },
      primary: ['entryId', 'position'],
    });
  }

  down(): Promise<void> {
    throw new Error('Migrations only go forward; restore a backup instead.');
  }
}
