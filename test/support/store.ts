import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inject } from 'vitest';
import { runSql } from './mariadb-server.js';

export interface Store {
  /** The settings that point Doorward at it. */
  env: Record<string, string>;
  remove(): Promise<void>;
}

export interface ClusterServers {
  mysql: string;
  redis: string;
}

declare module 'vitest' {
  interface ProvidedContext {
    clusterServers?: ClusterServers;
  }
}

/** Whether this test file is being run on MySQL and Redis. */
export const isClusterRun = () => inject('clusterServers') !== undefined;

/** An empty store of the kind that this test run is for. */
export const createStore = (): Promise<Store> =>
  isClusterRun() ? createClusterStore() : createEmbeddedStore();

export async function createEmbeddedStore(): Promise<Store> {
  const folder = mkdtempSync(join(tmpdir(), 'doorward-test-'));
  return {
    env: { DOORWARD_DATA_DIR: join(folder, 'data') },
    remove: async () => rmSync(folder, { recursive: true, force: true }),
  };
}

/** A new database, whose name also sets its Redis keys apart. By default, on the run's own servers. */
export async function createClusterStore(servers: Partial<ClusterServers> = {}): Promise<Store> {
  const mysql = servers.mysql ?? inject('clusterServers')!.mysql;
  const name = `test_${randomBytes(6).toString('hex')}`;
  await runSql(mysql, `CREATE DATABASE ${name}`);
  return {
    env: {
      DOORWARD_DATABASE_URL: `${mysql}/${name}`,
      DOORWARD_REDIS_URL: servers.redis ?? inject('clusterServers')!.redis,
      DOORWARD_SECRET: 'test-only-cluster-secret',
    },
    // It goes with its server's folder, which is quicker than dropping each table.
    remove: async () => undefined,
  };
}
