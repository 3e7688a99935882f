import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../server/storage/create-table.js';

export class SignIns1797000000101 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'signing_keys', {
      columns: {
        id: 'varchar(36) NOT NULL',
        sealedKey: 'text NOT NULL',
        createdAt: 'bigint NOT NULL',
        retiresAt: 'bigint',
      },
      primary: ['id'],
    });
    await createTable(runner, 'sign_ins', {
      columns: {
        id: 'varchar(36) NOT NULL',
        sessionId: 'varchar(36) NOT NULL',
        userId: 'varchar(36) NOT NULL',
        applicationId: 'varchar(36)',
        state: 'varchar(16) NOT NULL',
        cookieHash: 'varchar(64)',
        userEpoch: 'integer NOT NULL',
        applicationEpoch: 'integer NOT NULL',
        secondFactor: 'boolean NOT NULL',
        address: 'varchar(64)',
        userAgent: 'varchar(255)',
        signedInAt: 'bigint NOT NULL',
        idleTimeout: 'bigint NOT NULL',
        expiresAt: 'bigint NOT NULL',
      },
      primary: ['id'],
      indexes: [
        ['sessionId'],
        ['userId'],
        ['applicationId'],
        ['state'],
        ['cookieHash'],
        ['expiresAt'],
      ],
    });
    await createTable(runner, 'oauth_artefacts', {
      columns: {
        hash: 'varchar(64) NOT NULL',
        kind: 'varchar(32) NOT NULL',
        signInId: 'varchar(36) NOT NULL',
        payload: 'longtext NOT NULL',
        consumedAt: 'bigint',
        expiresAt: 'bigint NOT NULL',
      },
      primary: ['hash'],
      indexes: [['signInId'], ['expiresAt']],
    });
  }

  down(): Promise<void> {
    throw new Error('Migrations only go forward; restore a backup instead.');
  }
}
