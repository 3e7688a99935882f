import { randomUUID } from 'node:crypto';
import type { Logger } from 'pino';
import type { Database } from './database.js';
import { LeaseLedger } from './lease-ledger.js';
import { headOf } from './policy-head.js';
import { redisUnavailable, type RedisConnection } from './redis-connection.js';
import type { SharedState } from './shared-state.js';

const SWEEP_INTERVAL = 600_000;
const UNCONFIRMED = -1;

type Reading = [revision: number, lives: string];

/** The questions of one turn of the event loop, which go to Redis as one command. */
interface Batch {
  readonly keys: string[];
  readonly reading: Promise<Reading>;
  revision?: Promise<number>;
}

/**
 * Redis is believed only after it has been confirmed against SQL: on every new connection, and
 * whenever it is found to have lost data.
 */
export class RedisSharedState implements SharedState {
  private readonly ledger: LeaseLedger;
  private readonly policyKey: string;
  private readonly sweeper: NodeJS.Timeout;
  private unsent: Batch | undefined;
  private confirmedGeneration: number | undefined;
  private confirming: Promise<void> | undefined;
  private highestSeen = 0;

  constructor(
    private readonly redis: RedisConnection,
    private readonly prefix: string,
    private readonly database: Database,
    log: Logger,
  ) {
    this.ledger = new LeaseLedger(database);
    this.policyKey = `${prefix}policy`;
    this.sweeper = setInterval(() => {
      this.ledger.sweep().catch((err: unknown) => log.warn({ err }, 'sweeping leases failed'));
    }, SWEEP_INTERVAL).unref();
  }

  revision(): Promise<number> {
    const batch = this.batch();
    return (batch.revision ??= batch.reading.then(([revision]) => revision));
  }

  async publishRevision(revision: number): Promise<void> {
    await this.redis.run('raiseRevision', [this.policyKey], revision);
  }

  async startLease(id: string, idleTimeout: number, expiresAt: number): Promise<void> {
    const [idle, end] = [Math.floor(idleTimeout), Math.floor(expiresAt)];
    await this.ledger.start(id, idle, end);
    const life = Math.min(idle, end - Date.now());
    if (life > 0) await this.redis.run('putLease', [this.leaseKey(id)], `${idle}:${end}`, life);
    else await this.removeLeases([id]);
  }

  touchLease(id: string): Promise<boolean> {
    const { keys, reading } = this.batch();
    const place = keys.push(this.leaseKey(id)) - 2;
    return reading.then(([, lives]) => lives[place] === '1');
  }

  async leaseDeadlines(ids: readonly string[]): Promise<(number | null)[]> {
    if (ids.length === 0) return [];
    await this.confirmIfInDoubt();
    const keys = ids.map((id) => this.leaseKey(id));
    const times = await this.redis.run<number[]>('timesToLive', keys);
    return times.map((left) => (left > 0 ? Date.now() + left : null));
  }

  async endLeases(ids: readonly string[]): Promise<void> {
    if (ids.length === 0) return;
    try {
      // SQL comes first: Redis may be confirmed between the two steps.
      await this.ledger.end(ids);
    } finally {
      await this.removeLeases(ids).catch((error: unknown) => {
        this.confirmedGeneration = undefined;
        throw error;
      });
    }
  }

  async count(
    key: string,
    amount: number,
    window: number,
  ): Promise<{ total: number; resetsAt: number }> {
    const [total, left] = await this.redis.run<[number, number]>(
      'addToCounter',
      [this.counterKey(key)],
      amount,
      Math.ceil(window),
    );
    return { total, resetsAt: Date.now() + left };
  }

  close(): Promise<void> {
    clearInterval(this.sweeper);
    this.redis.close();
    return Promise.resolve();
  }

  /** Never one that has been sent: its answer could be older than a write that the asker saw. */
  private batch(): Batch {
    if (this.unsent) return this.unsent;
    const keys = [this.policyKey];
    const reading = new Promise<Reading>((resolve) => {
      setImmediate(() => {
        this.unsent = undefined;
        resolve(this.read(keys));
      });
    });
    return (this.unsent = { keys, reading });
  }

  private async read(keys: readonly string[]): Promise<Reading> {
    for (let tries = 0; tries < 3; tries++) {
      if (this.isInDoubt) await this.confirmIfInDoubt();
      const lowestPossible = this.highestSeen;
      const reading = await this.redis.run<Reading>('readAndSlide', keys, Date.now());
      const [revision] = reading;
      if (revision !== UNCONFIRMED && revision >= lowestPossible) {
        this.highestSeen = Math.max(this.highestSeen, revision);
        return reading;
      }
      this.confirmedGeneration = undefined;
    }
    throw redisUnavailable(new Error('Redis keeps losing its data.'));
  }

  private get isInDoubt(): boolean {
    return this.confirmedGeneration !== this.redis.generation;
  }

  private async confirmIfInDoubt(): Promise<void> {
    for (let tries = 0; this.isInDoubt; tries++) {
      if (tries === 3) throw redisUnavailable(new Error('Redis keeps losing its data.'));
      await (this.confirming ??= this.confirm().finally(() => (this.confirming = undefined)));
    }
  }

  /** Gives Redis back what it may have lost: the revision, and the ends of leases. */
  private async confirm(): Promise<void> {
    const { redis, policyKey } = this;
    const { generation } = redis;
    // A flush after SQL was read could take a newer revision with it, and changes the life.
    const life = await redis.run<string>('beginConfirming', [policyKey], randomUUID());
    const head = await headOf(this.database.reader);
    for await (const ids of this.ledger.ended()) await this.removeLeases(ids);
    if (!(await redis.run<number>('confirmRevision', [policyKey], head, life))) return;
    this.highestSeen = head;
    this.confirmedGeneration = generation;
  }

  private async removeLeases(ids: readonly string[]): Promise<void> {
    await this.redis.run(
      'removeKeys',
      ids.map((id) => this.leaseKey(id)),
    );
  }

  private leaseKey(id: string): string {
    return `${this.prefix}lease:${id}`;
  }

  private counterKey(key: string): string {
    return `${this.prefix}count:${key}`;
  }
}
