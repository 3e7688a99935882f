import type { Viewer } from '../administration/viewer.js';
import type { Assignment, Records } from '../decision/records.js';
import type { RecordChange } from '../writes/change.js';
import { forEachPaced } from '../writes/pacer.js';
import type { Write } from '../writes/write.js';
import { checkApplicationChange } from './application-changes.js';
import { userOf } from './authority.js';
import { added, differing } from './differences.js';
import { forEver, PowerCheck, tenuresOf, type Tenure } from './power-check.js';
import { rolesOfGroup } from './role-contents.js';
import { keepWithinScope } from './scope.js';
import { preventSelfPromotion } from './self-promotion.js';

/** Whoever sets one of these can sign in as the user, or have a reset sent to themselves. */
const USER_CREDENTIALS = ['username', 'email', 'phone', 'passwordHash', 'totpSecret'] as const;

const spans = (wide: Assignment, narrow: Assignment, now: number): boolean =>
  (wide.startsAt ?? now) <= Math.max(narrow.startsAt ?? now, now) &&
  (wide.endsAt ?? Infinity) >= (narrow.endsAt ?? Infinity);

const keyTenures = (key: Records['apiKey'], roleIds = key.roleIds): Tenure[] =>
  roleIds.map((roleId) => ({ roleId, endsAt: key.expiresAt }));

/** Looks at each new link between a holder and some power, whether or not anybody uses it yet. */
class EscalationCheck {
  /** Measures what the write gives. */
  readonly giving: PowerCheck;
  /** Measures what others had before it. */
  private readonly existing: PowerCheck;

  constructor(
    private readonly write: Write,
    private readonly viewer: Viewer,
  ) {
    this.giving = new PowerCheck(viewer, write.after);
    this.existing = new PowerCheck(viewer, write.before);
  }

  user({ before, after }: RecordChange<'user'>): void {
    const { write, giving } = this;
    const isSelf = before !== undefined && before.id === userOf(this.viewer)?.id;
    if (before && !isSelf)
      this.existing.demandRank(tenuresOf(write.before, before), `change ${before.username}`);
    if (!after) return;
    const widened = after.assignments.filter(
      (one) =>
        !before?.assignments.some((old) => old.roleId === one.roleId && spans(old, one, write.now)),
    );
    giving.demand(widened, `give ${after.username} this role`);
    const joined = added(before?.groupIds, after.groupIds).flatMap((id) =>
      rolesOfGroup(write.after, id),
    );
    giving.demand(forEver(joined), `put ${after.username} in this group`);
    if (!before || isSelf) return;
    if (after.enabled && !before.enabled)
      giving.demand(tenuresOf(write.after, after), `enable ${after.username}`);
    if (differing(before, after, USER_CREDENTIALS)) {
      giving.demand(tenuresOf(write.after, after), `change how ${before.username} signs in`);
    }
  }

  group({ id, before, after }: RecordChange<'group'>): void {
    const had = rolesOfGroup(this.write.before, id);
    if (before) this.existing.demandRank(forEver(had), `change the group ${before.code}`);
    if (!after) return;
    const roleIds = added(before?.roleIds, after.roleIds);
    if (after.parentId !== before?.parentId)
      roleIds.push(...added(had, rolesOfGroup(this.write.after, after.parentId)));
    this.giving.demand(forEver(roleIds), `give the group ${after.code} this role or parent`);
  }

  role({ id, before, after }: RecordChange<'role'>): void {
    const { write, giving } = this;
    if (before) this.existing.demandRank(forEver([id]), `change the role ${before.code}`);
    if (!after) return;
    const permissions = added(before?.permissionIds, after.permissionIds).flatMap(
      (one) => write.after.table('permission').get(one) ?? [],
    );
    const ownedApplicationIds = new Set(
      added(before?.ownedApplicationIds, after.ownedApplicationIds),
    );
    const deed = `add this to the role ${after.code}`;
    giving.demandContents({ permissions: new Set(permissions), ownedApplicationIds }, null, deed);
    giving.demand(forEver(added(before?.includedRoleIds, after.includedRoleIds)), deed);
    if (before && after.enabled && !before.enabled)
      giving.demand(forEver([id]), `enable the role ${after.code}`);
    if (before?.requireMfa && !after.requireMfa)
      giving.demand(forEver([id]), `lift the second factor of ${after.code}`);
  }

  apiKey({ before, after }: RecordChange<'apiKey'>): void {
    if (before) this.existing.demandRank(keyTenures(before), `change the API key ${before.name}`);
    if (!after) return;
    const isRenewed =
      !before ||
      after.hash !== before.hash ||
      (after.enabled && !before.enabled) ||
      (after.expiresAt ?? Infinity) > (before.expiresAt ?? Infinity);
    const roleIds = isRenewed ? after.roleIds : added(before.roleIds, after.roleIds);
    this.giving.demand(keyTenures(after, roleIds), `give the API key ${after.name} these roles`);
  }

  settings({ before, after }: RecordChange<'settings'>): void {
    const stillApart = (a: string, b: string): boolean =>
      after?.exclusiveRoleIds.some((set) => set.includes(a) && set.includes(b)) ?? false;
    for (const set of before?.exclusiveRoleIds ?? []) {
      const freed = set.filter((a) => set.some((b) => a !== b && !stillApart(a, b)));
      this.giving.demand(forEver(freed), 'let these roles be held together');
    }
  }
}

/** Nobody raises their own power, directly or through an account, key or application that they control. */
export async function preventEscalation(write: Write): Promise<void> {
  const { viewer, records } = write;
  if (!viewer) return;
  const check = new EscalationCheck(write, viewer);
  if (check.giving.isLastingAdministrator) return;
  keepWithinScope(write, viewer);
  const each = <C extends { isKnockOn: boolean }>(
    changes: readonly C[],
    visit: (change: C) => void,
  ): Promise<void> =>
    forEachPaced(
      changes.filter(({ isKnockOn }) => !isKnockOn),
      visit,
    );
  await each(records.application, (change) => checkApplicationChange(write, check.giving, change));
  await each(records.role, (change) => check.role(change));
  await forEachPaced(
    records.group.filter(({ isKnockOn, after }) => !isKnockOn || !after),
    (change) => check.group(change),
  );
  await each(records.user, (change) => check.user(change));
  await each(records.apiKey, (change) => check.apiKey(change));
  await each(records.settings, (change) => check.settings(change));
  preventSelfPromotion(write, viewer);
}
