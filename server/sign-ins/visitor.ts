import type { FastifyRequest } from 'fastify';
import type { UserRecord } from '../decision/records.js';
import type { Actor } from '../writes/write.js';

/** Where a request comes from. */
export interface Visitor {
  readonly address: string;
  readonly userAgent: string | null;
  readonly requestId: string;
}

export const visitorOf = (request: FastifyRequest): Visitor => ({
  address: request.ip.slice(0, 64),
  userAgent: request.headers['user-agent']?.slice(0, 255) ?? null,
  requestId: request.id,
});

/** What was typed as an unknown account is never kept: it may be a password. */
export const actorOf = (user: UserRecord | undefined, { address, requestId }: Visitor): Actor =>
  user
    ? { type: 'USER', id: user.id, name: user.username, address, requestId }
    : { type: 'ANONYMOUS', id: null, name: 'unknown account', address, requestId };
