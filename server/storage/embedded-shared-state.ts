import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import { deleteRows, insertRows } from './bulk.js';
import type { Database } from './database.js';
import { LeaseEntity } from './lease.entity.js';
import type { SharedState } from './shared-state.js';

/** A crash loses at most this much sliding, which can only end a lease early. */
const SAVE_INTERVAL = 5000;
const MOST_COUNTERS = 200_000;

interface Counter {
  total: number;
  resetsAt: number;
}

export class EmbeddedSharedState implements SharedState {
  private readonly slid = new Set<LeaseEntity>();
  private readonly counters = new LRUCache<string, Counter>({ maxSize: MOST_COUNTERS });
  private readonly timer: NodeJS.Timeout;

  private constructor(
    private readonly database: Database,
    private readonly leases: Map<string, LeaseEntity>,
    log: Logger,
  ) {
    this.timer = setInterval(() => {
      this.save().catch((err: unknown) => log.warn({ err }, 'saving idle deadlines failed'));
    }, SAVE_INTERVAL).unref();
  }

  static async open(database: Database, log: Logger): Promise<EmbeddedSharedState> {
    const leases = await database.reader.find(LeaseEntity);
    return new EmbeddedSharedState(database, new Map(leases.map((one) => [one.id, one])), log);
  }

  /** The only node is never behind its own writes. */
  revision(): number {
    return 0;
  }

  publishRevision(): Promise<void> {
    return Promise.resolve();
  }

  async startLease(id: string, idleTimeout: number, expiresAt: number): Promise<void> {
    const deadline = Math.min(Date.now() + idleTimeout, expiresAt);
    const lease = { id, idleTimeout, deadline, expiresAt };
    await this.database.transaction(async (manager) => {
      await deleteRows(manager, LeaseEntity, 'id', [id]);
      await insertRows(manager, LeaseEntity, [lease]);
    });
    this.leases.set(id, lease);
  }

  touchLease(id: string): boolean {
    const lease = this.leases.get(id);
    const now = Date.now();
    if (!lease || lease.deadline <= now) return false;
    lease.deadline = Math.min(now + lease.idleTimeout, lease.expiresAt);
    this.slid.add(lease);
    return true;
  }

  leaseDeadlines(ids: readonly string[]): Promise<(number | null)[]> {
    const now = Date.now();
    const deadlines = ids.map((id) => this.leases.get(id)?.deadline ?? 0);
    return Promise.resolve(deadlines.map((deadline) => (deadline > now ? deadline : null)));
  }

  async endLeases(ids: readonly string[]): Promise<void> {
    for (const id of ids) this.leases.delete(id);
    await this.database.transaction((manager) => deleteRows(manager, LeaseEntity, 'id', ids));
  }

  count(key: string, amount: number, window: number): Promise<Counter> {
    const now = Date.now();
    const known = this.counters.get(key);
    const { total, resetsAt } =
      known && known.resetsAt > now ? known : { total: 0, resetsAt: now + window };
    const counter = { total: Math.max(0, total + amount), resetsAt };
    if (counter.total === 0) this.counters.delete(key);
    else this.counters.set(key, counter, { size: 1 });
    return Promise.resolve(counter);
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    await this.save();
  }

  private async save(): Promise<void> {
    const now = Date.now();
    const dead: string[] = [];
    for (const { id, deadline } of this.leases.values()) if (deadline <= now) dead.push(id);
    if (dead.length > 0) await this.endLeases(dead);
    if (this.slid.size === 0) return;
    await this.database.transaction(async (manager) => {
      const slid = [...this.slid].filter((lease) => this.leases.get(lease.id) === lease);
      this.slid.clear();
      const ids = slid.map((lease) => lease.id);
      await deleteRows(manager, LeaseEntity, 'id', ids);
      await insertRows(manager, LeaseEntity, slid);
    });
  }
}
