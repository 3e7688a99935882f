import { Mutex } from 'async-mutex';
import type { EntityManager } from 'typeorm';
import type { Viewer } from '../administration/viewer.js';
import { recordWrite } from '../audit/audit-log.js';
import type { Policy } from '../decision/policy.js';
import { KINDS } from '../decision/records.js';
import { UnavailableError } from '../errors/unavailable-error.js';
import type { Revision } from '../policy/policy-store.js';
import type { Services } from '../services.js';
import { DatabaseOutage } from '../storage/database-outage.js';
import type { Draft } from './draft.js';
import { workOut } from './work-out.js';
import type { Actor, Write } from './write.js';

export interface WriteRequest {
  readonly action: string;
  readonly actor: Actor;
  readonly dryRun?: boolean;
  /** Checks the administrator again, by the policy that the write really starts from. */
  readonly admit?: (policy: Policy) => Viewer;
}

export type Edit<T> = (draft: Draft) => T | Promise<T>;

export interface Written<T> {
  readonly write: Write;
  readonly result: T;
}

/** The one way in which the policy changes. */
export class PolicyWriter {
  /** Keeps queued writers from each holding a database connection while they wait for the lock. */
  private readonly turns = new Mutex(new DatabaseOutage());

  constructor(private readonly services: Services) {}

  /** Throws a `Mistake`, having changed nothing, if the edit or a guard refuses. */
  async write<T>(request: WriteRequest, edit: Edit<T>): Promise<Written<T>> {
    const { policies, shared, features } = this.services;
    // A write that could not be published would leave other nodes behind, so find out first.
    const fresh = await policies.fresh();
    if (request.dryRun) return (await workOut(features, request, fresh, edit)).written;

    const written = await this.turns.runExclusive(() => this.commit(request, edit));
    try {
      await shared.publishRevision(policies.revision);
    } catch (cause) {
      throw new UnavailableError(
        'The change was saved, but Redis cannot be reached, so it may take a moment to be in force on every node.',
        { cause },
      );
    } finally {
      await this.followUp(written.write);
    }
    return written;
  }

  private async commit<T>(request: WriteRequest, edit: Edit<T>): Promise<Written<T>> {
    const { policies, database, features } = this.services;
    try {
      const [committed, revision] = await database.transaction(async (transaction) => {
        const base = await policies.lock(transaction);
        const { written, draft } = await workOut(features, request, base.policy, edit);
        return [written, await this.store(transaction, base, written.write, draft)] as const;
      });
      policies.adopt(revision);
      return committed;
    } catch (error) {
      // Or else each queued writer would wait out the same silence, one after another.
      if (error instanceof DatabaseOutage) this.turns.cancel();
      throw error;
    }
  }

  private async followUp(write: Write): Promise<void> {
    const { features, log } = this.services;
    for (const feature of features) {
      try {
        await feature.afterCommit?.(write, this.services);
      } catch (err) {
        log.error({ err, action: write.action }, 'follow-up of a write failed');
      }
    }
  }

  private async store(
    transaction: EntityManager,
    base: Revision,
    write: Write,
    draft: Draft,
  ): Promise<Revision> {
    const changesPolicy = KINDS.some((kind) => write.records[kind].length > 0);
    const revision = changesPolicy ? { number: base.number + 1, policy: write.after } : base;
    if (changesPolicy)
      await this.services.policies.store(transaction, revision.number, write.records);
    for (const effect of draft.effects) await effect(transaction);
    if (write.changes.length === 0) return revision;
    await recordWrite(transaction, write);
    for (const feature of this.services.features) {
      await feature.inTransaction?.(write, transaction, this.services);
    }
    return revision;
  }
}
