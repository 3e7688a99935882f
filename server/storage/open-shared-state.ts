import type { Logger } from 'pino';
import type { Config } from '../config/config.js';
import { readMysqlAddress, readRedisAddress } from '../config/store-addresses.js';
import type { Database } from './database.js';
import { EmbeddedSharedState } from './embedded-shared-state.js';
import type { SharedState } from './shared-state.js';

export async function openSharedState(
  { redisUrl, redisPrefix, databaseUrl }: Config,
  database: Database,
  log: Logger,
): Promise<SharedState> {
  if (!redisUrl || !databaseUrl) return EmbeddedSharedState.open(database, log);
  // Only a cluster pays for loading the Redis client.
  const { RedisConnection } = await import('./redis-connection.js');
  const { RedisSharedState } = await import('./redis-shared-state.js');
  const connection = await RedisConnection.open(readRedisAddress(redisUrl), log);
  const prefix = redisPrefix ?? `doorward:${readMysqlAddress(databaseUrl).database}:`;
  return new RedisSharedState(connection, prefix, database, log);
}
