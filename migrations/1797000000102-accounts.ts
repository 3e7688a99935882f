import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../server/storage/create-table.js';

export class Accounts1797000000102 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'totp_steps', {
      columns: { userId: 'varchar(36) NOT NULL', lastStep: 'bigint NOT NULL' },
      primary: ['userId'],
    });
    await createTable(runner, 'recovery_codes', {
      columns: { userId: 'varchar(36) NOT NULL', hash: 'varchar(64) NOT NULL' },
      primary: ['userId', 'hash'],
    });
    await createTable(runner, 'password_links', {
      columns: {
        hash: 'varchar(64) NOT NULL',
        userId: 'varchar(36) NOT NULL',
        purpose: 'varchar(16) NOT NULL',
        userEpoch: 'integer NOT NULL',
        expiresAt: 'bigint NOT NULL',
      },
      primary: ['hash'],
      indexes: [['userId']],
    });
  }

  down(): Promise<void> {
    throw new Error('Migrations only go forward; restore a backup instead.');
  }
}
