import type { TestProject } from 'vitest/node';
import { MariadbServer } from './mariadb-server.js';
import { RedisServer } from './redis-server.js';

/** One MariaDB and one Redis for the whole `cluster` project. Vitest runs this only if it has tests to run. */
export default async function startClusterStores(project: TestProject) {
  const [mariadb, redis] = [new MariadbServer(), new RedisServer()];
  await Promise.all([mariadb.start(), redis.start()]);
  project.provide('clusterServers', { mysql: mariadb.url, redis: redis.url });
  return async () => void (await Promise.all([mariadb.stop(), redis.stop()]));
}
