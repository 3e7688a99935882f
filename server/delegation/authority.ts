import { CAPABILITIES, type Capability } from '../administration/capabilities.js';
import { Viewer } from '../administration/viewer.js';
import { holdingsOf } from '../decision/holdings.js';
import { identify } from '../decision/identify.js';
import type { Policy } from '../decision/policy.js';
import {
  BUILT_IN_APPLICATION,
  type PermissionRecord,
  type UserRecord,
} from '../decision/records.js';
import { nameOf } from '../policy/names.js';
import type { RoleContents } from './role-contents.js';

/** Whoever has these can do all that an owner can, in every application. */
const OWNER_CAPABILITIES: readonly Capability[] = [
  'applications.write',
  'roles.write',
  'users.read',
  'decisions.check',
];

export const doorwardPartOf = ({
  permissions,
  ownedApplicationIds,
}: RoleContents): RoleContents => ({
  permissions: new Set(
    [...permissions].filter((one) => one.applicationId === BUILT_IN_APPLICATION),
  ),
  ownedApplicationIds,
});

/** What an administrator may hand on at one moment: what they hold, and all of the applications that they manage. */
export class Authority {
  private readonly held: ReadonlySet<string>;

  constructor(readonly viewer: Viewer) {
    const { policy, caller, now } = viewer;
    const builtIn = policy.table('application').get(BUILT_IN_APPLICATION);
    const identity = builtIn && identify(policy, builtIn, caller, now);
    // Those who can no longer enter Doorward still hold what they hold elsewhere.
    const holder = identity && 'holder' in identity ? identity.holder : userOf(viewer);
    this.held = holder ? holdingsOf(policy, holder, now).permissionIds : new Set();
  }

  /** The first thing among the contents that is beyond this authority, in words that the viewer may read. */
  lacks(policy: Policy, { permissions, ownedApplicationIds }: RoleContents): string | undefined {
    const { viewer } = this;
    for (const permission of permissions) {
      if (this.covers(permission)) continue;
      if (!viewer.sees('permission', permission)) return 'a permission';
      return `the permission ${nameOf(policy, 'permission', permission)}`;
    }
    if (OWNER_CAPABILITIES.every((capability) => viewer.can(capability))) return undefined;
    const unowned = [...ownedApplicationIds].find((id) => !viewer.ownedApplicationIds.has(id));
    if (unowned === undefined) return undefined;
    const code = viewer.can('applications.read') && policy.table('application').get(unowned)?.code;
    return `the ownership of ${code || 'an application'}`;
  }

  private covers({ id, applicationId, code }: PermissionRecord): boolean {
    if (applicationId !== BUILT_IN_APPLICATION) {
      return this.viewer.canIn(applicationId, 'applications.write') || this.held.has(id);
    }
    const capability = CAPABILITIES.find((one) => one === code);
    return capability !== undefined && this.viewer.can(capability);
  }
}

export function userOf({ policy, principal }: Viewer): UserRecord | undefined {
  return principal.kind === 'token' ? policy.table('user').get(principal.userId ?? '') : undefined;
}

/** The coming moments at which a user's roles change. */
export function turningPointsOf(user: UserRecord | undefined, now: number): number[] {
  const dates = user?.assignments.flatMap(({ startsAt, endsAt }) => [
    startsAt ?? now,
    endsAt ?? now,
  ]);
  return [...new Set(dates)].filter((moment) => moment > now).sort((a, b) => a - b);
}

export const authorityAt = ({ policy, principal }: Viewer, moment: number): Authority =>
  new Authority(new Viewer(policy, principal, moment));

/** The viewer's authority now, then from each moment at which it may change. */
export function authoritiesOf(viewer: Viewer): [Authority, ...Authority[]] {
  const { policy, principal, now } = viewer;
  const expiry =
    principal.kind === 'apiKey' ? policy.table('apiKey').get(principal.apiKeyId)?.expiresAt : null;
  const moments = expiry == null ? turningPointsOf(userOf(viewer), now) : [expiry];
  return [new Authority(viewer), ...moments.map((moment) => authorityAt(viewer, moment))];
}
