import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../server/storage/create-table.js';

export class KeptFiles1797000000201 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'kept_files', {
      columns: {
        id: 'varchar(36) NOT NULL',
        applicationId: 'varchar(36) NOT NULL',
        kind: 'varchar(32) NOT NULL',
        sequence: 'integer NOT NULL',
        name: 'text',
        size: 'integer NOT NULL',
        sha256: 'varchar(64) NOT NULL',
        importedAt: 'bigint NOT NULL',
        importedBy: 'varchar(255) NOT NULL',
      },
      primary: ['id'],
      indexes: [['applicationId']],
    });
    await createTable(runner, 'kept_file_parts', {
      columns: {
        fileId: 'varchar(36) NOT NULL',
        position: 'integer NOT NULL',
        bytes: 'longblob NOT NULL',
      },
      primary: ['fileId', 'position'],
    });
  }

  down(): Promise<void> {
    throw new Error('Migrations only go forward; restore a backup instead.');
  }
}
