import { Redis, type RedisOptions } from 'ioredis';
import type { Logger } from 'pino';
import type { RedisAddress } from '../config/store-addresses.js';
import { StartupError } from '../errors/startup-error.js';
import { UnavailableError } from '../errors/unavailable-error.js';
import { afterSilence } from './deadline.js';
import { SCRIPTS, type ScriptName } from './redis-scripts.js';

const LONGEST_SILENCE = 2000;
const LONGEST_START = 10_000;

type Operand = string | number;
type ScriptCall = (keyCount: number, operands: Operand[]) => Promise<unknown>;

export const redisUnavailable = (cause?: unknown): UnavailableError =>
  new UnavailableError('Doorward cannot reach Redis. Try again shortly.', { cause });

function optionsFor({ servers, master, tls, ...login }: RedisAddress): RedisOptions {
  const retryStrategy = (attempt: number): number => Math.min(attempt * 50, 500);
  const place: RedisOptions = master
    ? {
        name: master,
        sentinels: [...servers],
        sentinelRetryStrategy: retryStrategy,
        sentinelCommandTimeout: LONGEST_SILENCE,
        failoverDetector: true,
        ...(tls && { enableTLSForSentinelMode: true, sentinelTLS: {} }),
      }
    : { ...servers[0] };
  return {
    ...place,
    ...login,
    ...(tls && { tls: {} }),
    protocol: 2,
    lazyConnect: true,
    retryStrategy,
    connectTimeout: LONGEST_SILENCE,
    disconnectTimeout: 100,
    socketTimeout: LONGEST_START,
    // A command is answered on the connection that it was meant for, or fails at once.
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    maintNotifications: 'disabled',
    reconnectOnError: (error) => error.message.includes('READONLY'),
    scripts: Object.fromEntries(Object.entries(SCRIPTS).map(([name, lua]) => [name, { lua }])),
  };
}

/** A connection to Redis that mends itself, and meanwhile fails instead of waiting. */
export class RedisConnection {
  /** Grows whenever the connection is lost: whatever answers next may hold older data. */
  generation = 0;
  private lastError: Error | undefined;

  private constructor(private readonly redis: Redis) {
    redis.on('close', () => this.generation++);
    redis.on('error', (error: Error) => (this.lastError = error));
  }

  static async open(address: RedisAddress, log: Logger): Promise<RedisConnection> {
    const redis = new Redis(optionsFor(address));
    const connection = new RedisConnection(redis);
    try {
      await new Promise((resolve, reject) => {
        const cancel = afterSilence(LONGEST_START, () => reject(new Error('it does not answer')));
        redis.connect().then(resolve, reject).finally(cancel);
      });
    } catch (error) {
      redis.disconnect();
      const { message, code } = (connection.lastError ?? error) as NodeJS.ErrnoException;
      const reason = (message || code)?.replace(/\.$/, '');
      throw new StartupError(`Redis at DOORWARD_REDIS_URL cannot be used: ${reason}.`);
    }
    redis.on('ready', () => log.info('connected to Redis again'));
    return connection;
  }

  run<T>(script: ScriptName, keys: readonly string[], ...operands: Operand[]): Promise<T> {
    const { redis, generation } = this;
    if (redis.status !== 'ready') return Promise.reject(redisUnavailable(this.lastError));
    return new Promise<T>((resolve, reject) => {
      const cancel = afterSilence(LONGEST_SILENCE, () => {
        reject(redisUnavailable(new Error(`No answer in ${LONGEST_SILENCE} ms.`)));
        if (generation === this.generation) redis.disconnect(true);
      });
      // ioredis adds a method for each of its `scripts`.
      const scripts = redis as unknown as Record<ScriptName, ScriptCall>;
      scripts[script](keys.length, [...keys, ...operands])
        .then(
          (answer) => resolve(answer as T),
          (error: unknown) => reject(redisUnavailable(error)),
        )
        .finally(cancel);
    });
  }

  close(): void {
    this.redis.disconnect();
  }
}
