import type { Logger } from 'pino';
import type { Config } from '../config/config.js';
import type { Database } from './database.js';
import { EmbeddedSharedState } from './embedded-shared-state.js';
import type { SharedState } from './shared-state.js';

export function openSharedState(
  _config: Config,
  database: Database,
  log: Logger,
): Promise<SharedState> {
  return EmbeddedSharedState.open(database, log);
}
