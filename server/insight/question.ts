import type { Caller } from '../decision/caller.js';
import { decide } from '../decision/decide.js';
import type { Policy } from '../decision/policy.js';
import type { DecisionReason } from '../decision/reasons.js';
import type { ApplicationRecord } from '../decision/records.js';
import { invalid } from '../errors/mistake.js';
import type { Lookup } from '../policy/lookup.js';
import type { LocalKind } from '../policy/names.js';
import { ITEM_KINDS, itemOf, reasonFor, type Item } from './items.js';

export interface HttpRequest {
  readonly kind: 'request';
  readonly method: string;
  readonly path: string;
}

/** May this caller do, or see, this in this application? */
export interface Question {
  readonly application: ApplicationRecord;
  readonly caller: Caller;
  readonly about: HttpRequest | Item;
}

export type ItemNames = Partial<Record<LocalKind, string | null | undefined>>;

export interface Whom {
  readonly user?: string | null | undefined;
  readonly role?: string | null | undefined;
  /** Stands in for a user's token, signed in with or without a second factor. */
  readonly secondFactor?: boolean | null | undefined;
}

export function itemNamed(lookup: Lookup, application: ApplicationRecord, names: ItemNames): Item {
  const [kind, ...others] = ITEM_KINDS.filter((one) => names[one] != null);
  if (!kind || others.length > 0) {
    throw invalid('Name exactly one page, button, apiRule or permission.');
  }
  return itemOf(kind, lookup.oneIn(application, kind, names[kind] ?? '', kind));
}

/** With neither user nor role: somebody who has not signed in. */
export function callerNamed(
  lookup: Lookup,
  application: ApplicationRecord,
  { user, role, secondFactor }: Whom,
): Caller {
  if (user != null && role != null) throw invalid('Give `user` or `role`, not both.', 'role');
  if (user == null) {
    if (secondFactor != null) throw invalid('`secondFactor` needs a `user`.', 'secondFactor');
    if (role == null) return { kind: 'nobody' };
    return { kind: 'roles', roleIds: [lookup.one('role', role, 'role').id] };
  }
  const { id, tokenEpoch } = lookup.one('user', user, 'user');
  if (secondFactor == null) return { kind: 'user', name: id };
  return {
    kind: 'token',
    userId: id,
    applicationId: application.id,
    audience: [application.resourceId],
    secondFactor,
    userEpoch: tokenEpoch,
    applicationEpoch: application.tokenEpoch,
  };
}

export function answer(
  policy: Policy,
  { application, caller, about }: Question,
  now: number,
): DecisionReason {
  if (about.kind !== 'request') return reasonFor(policy, about, caller, now);
  const request = { resourceId: application.resourceId, method: about.method, path: about.path };
  return decide(policy, request, caller, now).reason;
}
