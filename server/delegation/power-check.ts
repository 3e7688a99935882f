import type { Viewer } from '../administration/viewer.js';
import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';
import { forbidden } from '../errors/mistake.js';
import { authoritiesOf, doorwardPartOf, type Authority } from './authority.js';
import { contentsOf, rolesOfGroup, type RoleContents } from './role-contents.js';

/** A role that somebody has, or will have, until `endsAt`. */
export interface Tenure {
  readonly roleId: string;
  readonly endsAt: number | null;
}

export const forEver = (roleIds: readonly string[]): Tenure[] =>
  roleIds.map((roleId) => ({ roleId, endsAt: null }));

export function tenuresOf(policy: Policy, user: UserRecord): Tenure[] {
  return [...user.assignments, ...forEver(user.groupIds.flatMap((id) => rolesOfGroup(policy, id)))];
}

/** Measures roles, as they are in `policy`, against one administrator's own power. Each check throws FORBIDDEN. */
export class PowerCheck {
  private readonly authorities: readonly [Authority, ...Authority[]];
  private readonly passed = new Set<string>();

  constructor(
    readonly viewer: Viewer,
    private readonly policy: Policy,
  ) {
    this.authorities = authoritiesOf(viewer);
  }

  get isLastingAdministrator(): boolean {
    return this.authorities.every(({ viewer }) => viewer.isAdministrator);
  }

  /**
   * The viewer must have all of it now. Power over Doorward must also not outlast their own, or
   * a stand-in could keep it through a second account. `deed` completes "You cannot …".
   */
  demandContents(contents: RoleContents, endsAt: number | null, deed: string): void {
    const [present, ...later] = this.authorities;
    const lacking = present.lacks(this.policy, contents);
    if (lacking)
      throw forbidden(`You cannot ${deed}: that takes ${lacking}, which you do not have.`);
    for (const authority of later) {
      const from = authority.viewer.now;
      if (from >= (endsAt ?? Infinity) || !authority.lacks(this.policy, doorwardPartOf(contents)))
        continue;
      throw forbidden(
        `You cannot ${deed}: that power in Doorward would outlast your own, which ends at ${new Date(from).toISOString()}.`,
      );
    }
  }

  demand(tenures: readonly Tenure[], deed: string): void {
    for (const { roleId, endsAt } of tenures) {
      const key = `${roleId} ${endsAt}`;
      if (this.passed.has(key) || (endsAt ?? Infinity) <= this.viewer.now) continue;
      this.demandContents(contentsOf(this.policy, [roleId]), endsAt, deed);
      this.passed.add(key);
    }
  }

  /** For an edit that gives nothing: the holder must not have more power in Doorward than the viewer. */
  demandRank(tenures: readonly Tenure[], deed: string): void {
    for (const { roleId, endsAt } of tenures) {
      if (this.passed.has(roleId) || (endsAt ?? Infinity) <= this.viewer.now) continue;
      this.demandContents(doorwardPartOf(contentsOf(this.policy, [roleId])), this.viewer.now, deed);
      this.passed.add(roleId);
    }
  }
}

/** For whatever would let the viewer sign in as a user without changing the user's record, such as a reset link. */
export function demandPowerOver(viewer: Viewer, user: UserRecord): void {
  const deed = `change how ${user.username} signs in`;
  new PowerCheck(viewer, viewer.policy).demand(tenuresOf(viewer.policy, user), deed);
}

/** For what hinders a user and gives nothing, such as ending their sign-ins. */
export function demandRankOver(viewer: Viewer, user: UserRecord): void {
  const deed = `change ${user.username}`;
  new PowerCheck(viewer, viewer.policy).demandRank(tenuresOf(viewer.policy, user), deed);
}
