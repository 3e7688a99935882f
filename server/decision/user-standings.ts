import { reachesOf } from './holdings.js';
import { accountKey } from './keys.js';
import type { Policy, PolicyView } from './policy.js';
import type { UserRecord } from './records.js';
import type { RoleReach } from './role-reach.js';

export interface Subject {
  /** A user's UUID, or the code of the application that a machine token belongs to. */
  readonly id: string;
  readonly username: string | null;
}

/** All that a decision needs of a user, in one place. */
export interface Standing extends Pick<UserRecord, 'enabled' | 'tokenEpoch'> {
  readonly user: UserRecord;
  readonly subject: Subject;
  readonly reaches: readonly RoleReach[];
}

/** By UUID or username, in any letter case. An email address or phone number names nobody here. */
export function findUser(policy: PolicyView, name: string): UserRecord | undefined {
  const users = policy.table('user');
  const byId = users.get(name.toLowerCase());
  if (byId) return byId;
  const key = accountKey(name);
  const user = users.find(key);
  return user && accountKey(user.username) === key ? user : undefined;
}

/**
 * Remembers the standing of users under one snapshot, at most twice for each. Users with a dated
 * assignment are worked out every time, so nothing here depends on the clock.
 */
export class UserStandings {
  private readonly byId = new Map<string, Standing>();
  private readonly byName = new Map<string, Standing>();

  constructor(private readonly policy: Policy) {}

  withId(id: string, now: number): Standing | undefined {
    return this.byId.get(id) ?? this.compile(this.byId, id, this.policy.table('user').get(id), now);
  }

  named(name: string, now: number): Standing | undefined {
    return (
      this.byName.get(name) ?? this.compile(this.byName, name, findUser(this.policy, name), now)
    );
  }

  private compile(
    known: Map<string, Standing>,
    name: string,
    user: UserRecord | undefined,
    now: number,
  ): Standing | undefined {
    if (!user) return undefined;
    const { id, username, enabled, tokenEpoch } = user;
    // Copying trims the spare capacity that pushing left.
    const reaches = reachesOf(this.policy, user, now).slice();
    const standing = { enabled, tokenEpoch, reaches, subject: { id, username }, user };
    const timeless = user.assignments.every(
      (each) => each.startsAt === null && each.endsAt === null,
    );
    if (timeless && name === id) known.set(id, standing);
    else if (timeless && name === username) known.set(username, standing);
    return standing;
  }
}
