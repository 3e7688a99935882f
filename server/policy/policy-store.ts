import type { Logger } from 'pino';
import type { EntityManager } from 'typeorm';
import { Policy } from '../decision/policy.js';
import { KINDS, type Kind } from '../decision/records.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import { insertRows, selectRows } from '../storage/bulk.js';
import type { Database } from '../storage/database.js';
import { headOf } from '../storage/policy-head.js';
import type { SharedState } from '../storage/shared-state.js';
import type { RecordChanges } from '../writes/change.js';
import { loadRecords, storeRecords } from './record-rows.js';
import { PolicyRevisionEntity } from './revision.entity.js';

/** A node that is further behind than this reloads the whole policy. */
const REVISIONS_KEPT = 1000;
/** So does every node after a write that touched more than this; the list would not fit a statement. */
const MOST_IDS_LISTED = 200_000;

export interface Revision {
  readonly number: number;
  readonly policy: Policy;
}

/** Holds this node's copy of the policy, and keeps it level with SQL. */
export class PolicyStore {
  private latest: Revision = { number: 0, policy: Policy.empty() };
  private catchingUp: Promise<void> | undefined;

  constructor(
    private readonly database: Database,
    private readonly shared: SharedState,
    private readonly log: Logger,
  ) {}

  /** What this node has. In a cluster it may be behind: decide only from `fresh()`. */
  get current(): Policy {
    return this.latest.policy;
  }

  get revision(): number {
    return this.latest.number;
  }

  /** A policy that holds every write acknowledged so far, on any node. */
  fresh(): MaybePromise<Policy> {
    return andThen(this.shared.revision(), (revision) =>
      revision <= this.revision ? this.current : this.reach(revision),
    );
  }

  /** Takes in what other processes have committed. */
  catchUp(): Promise<void> {
    this.catchingUp ??= (async () => {
      const known = this.revision;
      const head = await headOf(this.database.reader);
      if (head < known) await this.database.transaction((manager) => this.outrun(manager, known));
      else if (head <= this.revision) return;
      this.adopt(await this.database.snapshot((manager) => this.read(manager)));
    })().finally(() => (this.catchingUp = undefined));
    return this.catchingUp;
  }

  /** Finds a write whose node died before announcing it, and announces it. */
  async poll(): Promise<void> {
    await this.catchUp();
    if ((await this.shared.revision()) < this.revision) {
      await this.shared.publishRevision(this.revision);
    }
  }

  /** Takes the policy lock until the transaction ends, and returns the newest revision. */
  async lock(transaction: EntityManager): Promise<Revision> {
    const head = await this.outrun(transaction, this.revision);
    if (head === this.revision) return this.latest;
    const revision = await this.read(transaction);
    // A number that `outrun` has just given may yet be rolled back.
    if (head === (await headOf(this.database.reader))) this.adopt(revision);
    return revision;
  }

  /** Stores the changes as revision `number`. The transaction must hold the lock. */
  async store(transaction: EntityManager, number: number, changes: RecordChanges): Promise<void> {
    const touchedIds: PolicyRevisionEntity['touchedIds'] = {};
    const storeKind = async <K extends Kind>(kind: K): Promise<void> => {
      if (changes[kind].length === 0) return;
      touchedIds[kind] = changes[kind].map((change) => change.id);
      await storeRecords(transaction, kind, changes[kind]);
    };
    for (const kind of KINDS) await storeKind(kind);
    if (KINDS.reduce((sum, kind) => sum + changes[kind].length, 0) <= MOST_IDS_LISTED) {
      await insertRows(transaction, PolicyRevisionEntity, [{ revision: number, touchedIds }]);
    }
    await transaction.query('DELETE FROM policy_revisions WHERE revision <= ?', [
      number - REVISIONS_KEPT,
    ]);
    await transaction.query('UPDATE policy_head SET revision = ? WHERE id = 1', [number]);
  }

  /** Puts a committed revision in force, unless a later one already is. */
  adopt(revision: Revision): void {
    if (revision.number > this.latest.number) this.latest = revision;
  }

  private async reach(revision: number): Promise<Policy> {
    // A catch-up that was already under way may have read SQL before that revision's commit.
    for (let tries = 0; tries < 2 && this.revision < revision; tries++) await this.catchUp();
    if (this.revision >= revision) return this.current;
    await this.database.transaction((manager) => this.outrun(manager, revision));
    return this.reach(revision);
  }

  /**
   * Takes the policy lock, and returns SQL's revision. Only a store that was restored from a
   * backup is behind a revision that has been `seen`. It then gets a later number, with no list
   * of changes, so that every node reloads and no number ever stands for two policies.
   */
  private async outrun(transaction: EntityManager, seen: number): Promise<number> {
    await transaction.query('UPDATE policy_head SET revision = revision WHERE id = 1');
    const head = await headOf(transaction);
    if (head >= seen) return head;
    this.log.warn({ head, seen }, 'the store has gone back in time; reloading the policy');
    const next = seen + REVISIONS_KEPT;
    await transaction.query('UPDATE policy_head SET revision = ? WHERE id = 1', [next]);
    return next;
  }

  private async read(manager: EntityManager): Promise<Revision> {
    const known = this.latest;
    const head = await headOf(manager);
    if (head <= known.number) return known;
    const missed = await missedRevisions(manager, known.number, head);
    const editor = (missed ? known.policy : Policy.empty()).edit();
    for (const kind of KINDS) {
      const ids = missed && [...new Set(missed.flatMap((one) => one.touchedIds[kind] ?? []))];
      const gone = new Set(ids);
      for await (const records of loadRecords(manager, kind, ids)) {
        for (const record of records) {
          editor.put(kind, record);
          gone.delete(record.id);
        }
      }
      for (const id of gone) editor.remove(kind, id);
    }
    return { number: head, policy: editor.snapshot() };
  }
}

/** Undefined when the whole policy has to be read. */
async function missedRevisions(
  manager: EntityManager,
  known: number,
  head: number,
): Promise<PolicyRevisionEntity[] | undefined> {
  if (known === 0) return undefined;
  const range = 'WHERE revision > ? AND revision <= ?';
  const rows = await selectRows(manager, PolicyRevisionEntity, range, [known, head]);
  return rows.length === head - known ? (rows as unknown as PolicyRevisionEntity[]) : undefined;
}
