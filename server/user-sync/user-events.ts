import { isDeepStrictEqual } from 'node:util';
import { mayEnter } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';

export const EVENT_TYPES = {
  USER_CREATED: 'user.created',
  USER_UPDATED: 'user.updated',
  USER_DISABLED: 'user.disabled',
  USER_ENABLED: 'user.enabled',
  USER_DELETED: 'user.deleted',
  USER_ACCESS_GAINED: 'user.access_gained',
  USER_ACCESS_LOST: 'user.access_lost',
} as const;

export type EventName = keyof typeof EVENT_TYPES;

/** All that an application learns of a user. */
export type Profile = Pick<UserRecord, 'id' | 'username' | 'displayName' | 'email' | 'phone'>;

export const profileOf = ({ id, username, displayName, email, phone }: Profile): Profile => ({
  id,
  username,
  displayName,
  email,
  phone,
});

/** A policy at a time: dated assignments make the time count. */
export interface Moment {
  readonly policy: Policy;
  readonly at: number;
}

export interface UserEvent {
  readonly name: EventName;
  readonly user: UserRecord;
}

function entrant(
  { policy, at }: Moment,
  applicationId: string,
  userId: string,
): UserRecord | undefined {
  const application = policy.table('application').get(applicationId);
  const user = policy.table('user').get(userId);
  return application && user && mayEnter(policy, application, user, at) ? user : undefined;
}

/** What the application should hear of one user. Of someone who left, it gets only what it knew. */
export function eventOf(
  before: Moment,
  after: Moment,
  applicationId: string,
  userId: string,
): UserEvent | undefined {
  const was = entrant(before, applicationId, userId);
  const is = entrant(after, applicationId, userId);
  if (was && is) {
    const isSame = was === is || isDeepStrictEqual(profileOf(was), profileOf(is));
    return isSame ? undefined : { name: 'USER_UPDATED', user: is };
  }
  if (is) {
    const earlier = before.policy.table('user').get(userId);
    if (!earlier) return { name: 'USER_CREATED', user: is };
    return { name: earlier.enabled ? 'USER_ACCESS_GAINED' : 'USER_ENABLED', user: is };
  }
  if (!was) return undefined;
  const later = after.policy.table('user').get(userId);
  if (!later) return { name: 'USER_DELETED', user: was };
  return { name: later.enabled ? 'USER_ACCESS_LOST' : 'USER_DISABLED', user: was };
}
