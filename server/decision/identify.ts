import type { Caller, LiveToken } from './caller.js';
import { compiledOf, type CompiledPolicy } from './compiled-policy.js';
import type { SignInStrength } from './grant-table.js';
import { admits, reachesOf, type Holder } from './holdings.js';
import type { Policy } from './policy.js';
import type { DecisionReason } from './reasons.js';
import type { ApplicationRecord } from './records.js';
import type { RoleReach } from './role-reach.js';
import type { Standing, Subject } from './user-standings.js';

export { findUser } from './user-standings.js';
export type { Subject };

export interface Identified {
  readonly holder: Holder;
  /** Null for a bare set of roles. */
  readonly subject: Subject | null;
  readonly strength: SignInStrength;
  readonly reaches: readonly RoleReach[];
}

export interface Refused {
  readonly refusal: DecisionReason;
  /** Set when the caller is known, and only may not enter. */
  readonly subject: Subject | null;
}

const refuse = (refusal: DecisionReason): Refused => ({ refusal, subject: null });

function recognizeUser(
  standing: Standing | undefined,
  strength: SignInStrength,
): Identified | Refused {
  if (!standing?.enabled) return refuse('USER_INACTIVE');
  return { holder: standing.user, subject: standing.subject, strength, reaches: standing.reaches };
}

function recognizeRoles(
  policy: Policy,
  roleIds: readonly string[],
  subject: Subject | null,
  now: number,
): Identified {
  const holder = { roleIds };
  return { holder, subject, strength: 'unproven', reaches: reachesOf(policy, holder, now) };
}

function recognizeToken(
  { policy, users }: CompiledPolicy,
  token: LiveToken,
  now: number,
): Identified | Refused {
  const issuer = policy.table('application').get(token.applicationId);
  if (!issuer?.enabled || token.applicationEpoch < issuer.tokenEpoch) {
    return refuse('TOKEN_EXPIRED');
  }
  if (token.userId === null) {
    return recognizeRoles(policy, issuer.roleIds, { id: issuer.code, username: null }, now);
  }
  const standing = users.withId(token.userId, now);
  if (standing && token.userEpoch < standing.tokenEpoch) return refuse('TOKEN_EXPIRED');
  return recognizeUser(standing, token.secondFactor ? 'secondFactor' : 'oneFactor');
}

function recognize(compiled: CompiledPolicy, caller: Caller, now: number): Identified | Refused {
  switch (caller.kind) {
    case 'token':
      return recognizeToken(compiled, caller, now);
    case 'user':
      return recognizeUser(compiled.users.named(caller.name, now), 'unproven');
    case 'roles':
      return recognizeRoles(compiled.policy, caller.roleIds, null, now);
    case 'nobody':
      return refuse('TOKEN_MISSING');
    case 'invalid':
      return refuse('TOKEN_INVALID');
    case 'expired':
      return refuse('TOKEN_EXPIRED');
  }
}

/** Whether the token's user and application still exist, are enabled, and have not ended it. */
export function isTokenCurrent(policy: Policy, token: LiveToken): boolean {
  // The time bears only on roles, which are not asked about.
  return !('refusal' in recognizeToken(compiledOf(policy), token, 0));
}

/** Who the caller is, provided that they may enter the application. */
export function identify(
  policy: Policy,
  application: ApplicationRecord,
  caller: Caller,
  now: number,
): Identified | Refused {
  if (!application.enabled) return refuse('APPLICATION_DISABLED');
  const recognized = recognize(compiledOf(policy), caller, now);
  if ('refusal' in recognized) return recognized;
  if (caller.kind === 'token' && !caller.audience.includes(application.resourceId)) {
    return refuse('WRONG_AUDIENCE');
  }
  const { subject, strength, reaches } = recognized;
  if (!admits(application, reaches)) return { refusal: 'NOT_GRANTED', subject };
  if (application.requireMfa && strength === 'oneFactor') {
    return { refusal: 'MFA_REQUIRED', subject };
  }
  return recognized;
}
