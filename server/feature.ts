import type { FastifyInstance } from 'fastify';
import type { EntityManager } from 'typeorm';
import type { Services } from './services.js';
import type { Write } from './writes/write.js';

/** How a subject plugs into the server: `server/SUBJECT/SUBJECT.feature.ts` exports one. */
export interface Feature {
  readonly resolvers?: readonly (new () => object)[];
  /** Judge every write, dry runs too. A guard refuses by throwing a `Mistake`. */
  readonly guards?: readonly ((write: Write) => void | Promise<void>)[];
  /** Adds the subject's own SQL to the transaction of every write. */
  inTransaction?(write: Write, transaction: EntityManager, services: Services): Promise<void>;
  /** Runs on the writing node once the write is in force. A failure is only logged. */
  afterCommit?(write: Write, services: Services): void | Promise<void>;
  /** Runs once the policy is loaded, before the first request. */
  start?(services: Services): void | Promise<void>;
  /** Registers routes, without the path prefix, in a Fastify scope of their own. */
  routes?(app: FastifyInstance, services: Services): void | Promise<void>;
}
