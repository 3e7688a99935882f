import type { EntityManager } from 'typeorm';

export type Work<T> = (manager: EntityManager) => Promise<T>;

/** The SQL store, embedded or MySQL. */
export interface Database {
  readonly dialect: 'sqlite' | 'mysql';
  /** For reading only. It sees what is committed, never an open transaction. */
  readonly reader: EntityManager;
  /** Statements run since the start. */
  readonly statementCount: number;
  /** Every write goes through here. Never nest: embedded transactions run one at a time. */
  transaction<T>(work: Work<T>): Promise<T>;
  /** Reads that must all see one moment. */
  snapshot<T>(work: Work<T>): Promise<T>;
  close(): Promise<void>;
}
