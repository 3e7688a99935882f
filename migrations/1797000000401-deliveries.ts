import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../server/storage/create-table.js';

export class Deliveries1797000000401 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'webhooks', {
      columns: {
        id: 'varchar(36) NOT NULL',
        version: 'integer NOT NULL',
        createdAt: 'bigint NOT NULL',
        updatedAt: 'bigint NOT NULL',
        applicationId: 'varchar(36) NOT NULL',
        url: 'text NOT NULL',
        events: 'text',
        enabled: 'boolean NOT NULL',
        secret: 'text NOT NULL',
        outgoingSecret: 'text',
        outgoingSecretEndsAt: 'bigint',
        reportedUntil: 'bigint NOT NULL',
      },
      primary: ['id'],
      indexes: [['applicationId']],
    });
    await createTable(runner, 'deliveries', {
      columns: {
        id: 'varchar(36) NOT NULL',
        applicationId: 'varchar(36) NOT NULL',
        receiverId: 'varchar(36) NOT NULL',
        type: 'varchar(64) NOT NULL',
        url: 'text NOT NULL',
        payload: 'text NOT NULL',
        createdAt: 'bigint NOT NULL',
        status: 'varchar(16) NOT NULL',
        dueAt: 'bigint',
        claim: 'varchar(36)',
        attempts: 'integer NOT NULL',
        lastAttemptAt: 'bigint',
        responseStatus: 'integer',
        error: 'text',
      },
      primary: ['id'],
      indexes: [
        ['dueAt', 'receiverId'],
        ['receiverId', 'dueAt'],
        ['applicationId', 'id'],
      ],
    });
  }

  down(): Promise<void> {
    throw new Error('Migrations only go forward; restore a backup instead.');
  }
}
