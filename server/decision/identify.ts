import type { Caller, LiveToken } from './caller.js';
import type { SignInStrength } from './grants.js';
import { admits, reachesOf, type Holder } from './holdings.js';
import { accountKey } from './keys.js';
import type { Policy, PolicyView } from './policy.js';
import type { DecisionReason } from './reasons.js';
import type { ApplicationRecord, UserRecord } from './records.js';
import type { RoleReach } from './role-reach.js';

export interface Subject {
  /** A user's UUID, or the code of the application that a machine token belongs to. */
  readonly id: string;
  readonly username: string | null;
}

interface Recognized {
  readonly holder: Holder;
  /** Null for a bare set of roles. */
  readonly subject: Subject | null;
  readonly strength: SignInStrength;
}

export interface Identified extends Recognized {
  readonly reaches: readonly RoleReach[];
}

export interface Refused {
  readonly refusal: DecisionReason;
  /** Set when the caller is known, and only may not enter. */
  readonly subject: Subject | null;
}

const UUID_LENGTH = 36;

const refuse = (refusal: DecisionReason): Refused => ({ refusal, subject: null });

/** By UUID or username, in any letter case. An email address or phone number names nobody here. */
export function findUser(policy: PolicyView, name: string): UserRecord | undefined {
  const users = policy.table('user');
  const byId = name.length === UUID_LENGTH ? users.get(name.toLowerCase()) : undefined;
  if (byId) return byId;
  const asSpelled = users.find(name);
  if (asSpelled?.username === name) return asSpelled;
  const key = accountKey(name);
  const user = users.find(key);
  return user && accountKey(user.username) === key ? user : users.get(name);
}

function recognizeUser(
  user: UserRecord | undefined,
  strength: SignInStrength,
): Recognized | Refused {
  if (!user?.enabled) return refuse('USER_INACTIVE');
  return { holder: user, subject: { id: user.id, username: user.username }, strength };
}

function recognizeToken(policy: PolicyView, token: LiveToken): Recognized | Refused {
  const issuer = policy.table('application').get(token.applicationId);
  if (!issuer?.enabled || token.applicationEpoch < issuer.tokenEpoch) {
    return refuse('TOKEN_EXPIRED');
  }
  if (token.userId === null) {
    const subject = { id: issuer.code, username: null };
    return { holder: { roleIds: issuer.roleIds }, subject, strength: 'unproven' };
  }
  const user = policy.table('user').get(token.userId);
  if (user && token.userEpoch < user.tokenEpoch) return refuse('TOKEN_EXPIRED');
  return recognizeUser(user, token.secondFactor ? 'secondFactor' : 'oneFactor');
}

function recognize(policy: Policy, caller: Caller): Recognized | Refused {
  switch (caller.kind) {
    case 'token':
      return recognizeToken(policy, caller);
    case 'user':
      return recognizeUser(findUser(policy, caller.name), 'unproven');
    case 'roles':
      return { holder: { roleIds: caller.roleIds }, subject: null, strength: 'unproven' };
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
  return !('refusal' in recognizeToken(policy, token));
}

/** Who the caller is, provided that they may enter the application. */
export function identify(
  policy: Policy,
  application: ApplicationRecord,
  caller: Caller,
  now: number,
): Identified | Refused {
  if (!application.enabled) return refuse('APPLICATION_DISABLED');
  const recognized = recognize(policy, caller);
  if ('refusal' in recognized) return recognized;
  if (caller.kind === 'token' && !caller.audience.includes(application.resourceId)) {
    return refuse('WRONG_AUDIENCE');
  }
  const { holder, subject, strength } = recognized;
  const reaches = reachesOf(policy, holder, now);
  if (!admits(application, reaches)) return { refusal: 'NOT_GRANTED', subject };
  if (application.requireMfa && strength === 'oneFactor') {
    return { refusal: 'MFA_REQUIRED', subject };
  }
  return { holder, subject, strength, reaches };
}
