import { randomBytes } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import { accountKey } from '../decision/keys.js';
import { insertRows } from '../storage/bulk.js';
import type { Actor, Write } from '../writes/write.js';
import { AuditChangeEntity, AuditEntryEntity, type AuditCategory } from './audit.entity.js';

/** The action of the events that the home page's chart counts. */
export const SIGNED_IN = 'signedIn';
export const SIGN_IN_FAILED = 'signInFailed';

export interface SignInEvent {
  /** `SIGNED_IN`, `SIGN_IN_FAILED`, `signedOut` and the like. */
  readonly action: string;
  readonly actor: Actor;
  readonly applicationId: string | null;
  readonly detail?: string;
}

let sequence = 0;

/** Sorts by time, and within a millisecond by order on this node. */
function nextEntryId(at: number): string {
  sequence = (sequence + 1) % 2 ** 32;
  const hex = (number: number, width: number): string => number.toString(16).padStart(width, '0');
  return hex(at, 12) + hex(sequence, 8) + randomBytes(6).toString('hex');
}

function entryOf(category: AuditCategory, at: number, event: SignInEvent): AuditEntryEntity {
  const { actor } = event;
  return {
    id: nextEntryId(at),
    at,
    category,
    action: event.action,
    actorType: actor.type,
    actorId: actor.id,
    actorName: actor.name.slice(0, 255),
    actorKey: accountKey(actor.name).slice(0, 255),
    address: actor.address?.slice(0, 64) ?? null,
    requestId: actor.requestId?.slice(0, 128) ?? null,
    applicationId: event.applicationId,
    detail: event.detail?.slice(0, 1000) ?? null,
  };
}

export async function recordWrite(transaction: EntityManager, write: Write): Promise<void> {
  const { action, actor } = write;
  const entry = entryOf('CHANGE', write.now, { action, actor, applicationId: null });
  function* rows(): Generator<AuditChangeEntity> {
    for (const [position, change] of write.changes.entries()) {
      const { action, kind, key, applicationId, before, after } = change;
      yield { entryId: entry.id, position, action, kind, key, applicationId, before, after };
    }
  }
  await insertRows(transaction, AuditEntryEntity, [entry]);
  await insertRows(transaction, AuditChangeEntity, rows());
}

export function recordSignInEvent(transaction: EntityManager, event: SignInEvent): Promise<void> {
  return insertRows(transaction, AuditEntryEntity, [entryOf('SIGN_IN', Date.now(), event)]);
}
