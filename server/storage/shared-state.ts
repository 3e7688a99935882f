import type { MaybePromise } from '../maybe-promise.js';

/**
 * What every node must agree on at once: in the process when embedded, in Redis for a cluster.
 * Times and durations are milliseconds. A store that cannot answer throws `UnavailableError`.
 */
export interface SharedState {
  /** The newest policy revision that any write has acknowledged. */
  revision(): MaybePromise<number>;
  /** Never lowers the revision. */
  publishRevision(revision: number): Promise<void>;

  /** A lease lives until it is ended, lies idle for `idleTimeout`, or reaches `expiresAt`. */
  startLease(id: string, idleTimeout: number, expiresAt: number): Promise<void>;
  /** Whether the lease lives. If so, its idle time starts anew. */
  touchLease(id: string): MaybePromise<boolean>;
  /** The idle deadline of each lease, or null for a dead one. It slides nothing. */
  leaseDeadlines(ids: readonly string[]): Promise<(number | null)[]>;
  /** Call it outside any transaction. */
  endLeases(ids: readonly string[]): Promise<void>;

  /** Adds `amount` (or takes it back, if negative) to a counter that resets `window` after its first use. */
  count(key: string, amount: number, window: number): Promise<{ total: number; resetsAt: number }>;

  close(): Promise<void>;
}
