import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../server/storage/create-table.js';

export class UnmatchedRequests1797000000301 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'unmatched_requests', {
      columns: {
        id: 'varchar(64) NOT NULL',
        applicationId: 'varchar(36) NOT NULL',
        method: 'varchar(32) NOT NULL',
        pattern: 'text NOT NULL',
        path: 'text NOT NULL',
        hits: 'bigint NOT NULL',
        lastSeenAt: 'bigint NOT NULL',
      },
      primary: ['id'],
      indexes: [['applicationId', 'lastSeenAt']],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE unmatched_requests');
  }
}
