import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../server/storage/create-table.js';

const ID = 'varchar(36) NOT NULL';
const CODE = 'varchar(128) NOT NULL';
const NAME = 'varchar(255) NOT NULL';
const WORD = 'varchar(32) NOT NULL';
const FLAG = 'boolean NOT NULL';
const NUMBER = 'integer NOT NULL';
const TIME = 'bigint NOT NULL';
const JSON_TEXT = 'longtext NOT NULL';
const RECORD = { id: ID, version: NUMBER, createdAt: TIME, updatedAt: TIME };

/**
 * There are no foreign keys: every write holds the policy lock, and settles its references
 * against the whole policy before it stores anything.
 */
export class Policy1797000000001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    const records = (
      table: string,
      unique: string[][],
      columns: Record<string, string>,
    ): Promise<void> =>
      createTable(runner, table, { columns: { ...RECORD, ...columns }, primary: ['id'], unique });
    const links = (table: string, owner: string, target: string, more = {}): Promise<void> =>
      createTable(runner, table, {
        columns: { [owner]: ID, [target]: ID, ...more },
        primary: [owner, target],
        indexes: owner === 'userId' ? [[target]] : [],
      });

    await records('applications', [['code'], ['resourceId']], {
      code: CODE,
      resourceId: CODE,
      name: NAME,
      description: 'text',
      icon: 'longtext',
      enabled: FLAG,
      frontendUrl: 'text',
      backendUrl: 'text',
      redirectUris: JSON_TEXT,
      postLogoutRedirectUris: JSON_TEXT,
      backchannelLogoutUri: 'text',
      publicClient: FLAG,
      secrets: JSON_TEXT,
      access: WORD,
      tokenLifetime: NUMBER,
      idleTimeout: NUMBER,
      singleSession: FLAG,
      ignoreCase: FLAG,
      requireMfa: FLAG,
      signInPage: JSON_TEXT,
      tokenEpoch: NUMBER,
    });
    await links('application_audiences', 'applicationId', 'audienceId');
    await links('application_roles', 'applicationId', 'roleId');

    await records('api_rules', [['applicationId', 'method', 'pattern']], {
      applicationId: ID,
      method: WORD,
      pattern: 'varchar(500) NOT NULL',
      description: 'text',
      authType: WORD,
      order: NUMBER,
    });
    await records('pages', [['applicationId', 'key']], {
      applicationId: ID,
      key: 'varchar(500) NOT NULL',
      parentId: 'varchar(36)',
      position: NUMBER,
      path: 'text',
      name: 'text',
      component: 'text',
      redirect: 'text',
      meta: 'longtext',
      extra: JSON_TEXT,
      aliases: JSON_TEXT,
    });
    await records('buttons', [['pageId', 'code']], {
      applicationId: ID,
      pageId: ID,
      code: NAME,
      position: NUMBER,
      description: 'text',
      extra: JSON_TEXT,
    });
    await links('button_api_rules', 'buttonId', 'apiRuleId');

    await records('permissions', [['applicationId', 'code']], {
      applicationId: ID,
      code: CODE,
      name: NAME,
      description: 'text',
    });
    await links('permission_pages', 'permissionId', 'pageId');
    await links('permission_buttons', 'permissionId', 'buttonId');
    await links('permission_api_rules', 'permissionId', 'apiRuleId', { signIn: WORD });

    await records('roles', [['code']], {
      code: CODE,
      name: NAME,
      description: 'text',
      enabled: FLAG,
      requireMfa: FLAG,
    });
    await links('role_permissions', 'roleId', 'permissionId');
    await links('role_inclusions', 'roleId', 'includedRoleId');
    await links('role_ownerships', 'roleId', 'applicationId');

    await records('user_groups', [['code']], {
      code: CODE,
      name: NAME,
      description: 'text',
      parentId: 'varchar(36)',
    });
    await links('group_roles', 'groupId', 'roleId');

    await records('users', [['sortKey']], {
      username: CODE,
      email: 'varchar(255)',
      phone: 'varchar(64)',
      displayName: 'varchar(255)',
      enabled: FLAG,
      passwordHash: 'varchar(255)',
      mustChangePassword: FLAG,
      totpSecret: 'text',
      tokenEpoch: NUMBER,
      sortKey: NAME,
    });
    await links('assignments', 'userId', 'roleId', { startsAt: 'bigint', endsAt: 'bigint' });
    await links('group_members', 'userId', 'groupId');

    await records('api_keys', [['name'], ['hash']], {
      name: CODE,
      hash: CODE,
      hint: WORD,
      enabled: FLAG,
      expiresAt: 'bigint',
    });
    await links('api_key_roles', 'apiKeyId', 'roleId');
    await records('settings', [], {
      signInPage: JSON_TEXT,
      exclusiveRoleIds: JSON_TEXT,
      auditRetentionDays: 'integer',
    });

    await createTable(runner, 'policy_revisions', {
      columns: { revision: TIME, touchedIds: JSON_TEXT },
      primary: ['revision'],
    });
    await createTable(runner, 'policy_head', {
      columns: { id: NUMBER, revision: TIME },
      primary: ['id'],
    });
    await runner.query('REPLACE INTO policy_head (id, revision) VALUES (1, 0)');
    await createTable(runner, 'leases', {
      columns: { id: CODE, idleTimeout: TIME, deadline: TIME, expiresAt: TIME },
      primary: ['id'],
    });
  }

  down(): Promise<void> {
    throw new Error('Migrations only go forward; restore a backup instead.');
  }
}
