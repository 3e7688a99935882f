import type { EntityManager } from 'typeorm';
import { accountKey } from '../decision/keys.js';
import { insertRows } from '../storage/bulk.js';
import { timeOrderedId } from '../time-ordered-id.js';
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

function entryOf(category: AuditCategory, at: number, event: SignInEvent): AuditEntryEntity {
  const { actor } = event;
  return {
    id: timeOrderedId(at),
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
