import { isDeepStrictEqual } from 'node:util';
import type { Viewer } from '../administration/viewer.js';
import { holdingsOf } from '../decision/holdings.js';
import {
  BUILT_IN_APPLICATION,
  type Assignment,
  type Kind,
  type Records,
} from '../decision/records.js';
import { forbidden } from '../errors/mistake.js';
import { forEachPaced } from '../insight/paced.js';
import type { RecordChange } from '../writes/change.js';
import type { Write } from '../writes/write.js';
import { authorityAt, turningPointsOf, userOf } from './authority.js';
import { forEver, PowerCheck, tenuresOf, type Tenure } from './power-check.js';
import { contentsOf, rolesOfGroup } from './role-contents.js';
import { keepWithinScope } from './scope.js';

/** Whoever sets one of these can sign in as the user, or have a reset sent to themselves. */
const USER_CREDENTIALS = ['username', 'email', 'phone', 'passwordHash', 'totpSecret'] as const;
/** Whoever sets one of these can get hold of the application's tokens. */
const CLIENT_CREDENTIALS = ['secrets', 'publicClient', 'redirectUris'] as const;
/** These reach outside the application: into others' tokens, and into Doorward's network. */
const NOT_FOR_OWNERS = ['resourceId', 'backchannelLogoutUri'] as const;

const added = (before: readonly string[] | undefined, after: readonly string[]): string[] =>
  after.filter((id) => !before?.includes(id));

const differing = <R>(
  before: R,
  after: R,
  fields: readonly (keyof R & string)[],
): string | undefined => fields.find((field) => !isDeepStrictEqual(before[field], after[field]));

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

  application({ id, before, after }: RecordChange<'application'>): void {
    const { viewer, giving, write } = this;
    if (!after) return;
    if (id === BUILT_IN_APPLICATION && !viewer.isAdministrator) {
      throw forbidden("Only an administrator can change Doorward's own application.");
    }
    const takesTokens = before && differing(before, after, CLIENT_CREDENTIALS);
    giving.demand(forEver(added(before?.roleIds, after.roleIds)), `give ${after.code} this role`);
    if (takesTokens)
      giving.demand(forEver(after.roleIds), `change the ${takesTokens} of ${after.code}`);
    if (!before || viewer.can('applications.write')) return;

    const isForeign = (audienceId: string): boolean => !viewer.ownedApplicationIds.has(audienceId);
    if (added(before.audienceIds, after.audienceIds).some(isForeign)) {
      throw forbidden('You can add only applications that you own as audiences.', 'audiences');
    }
    if (takesTokens && after.audienceIds.some(isForeign)) {
      throw forbidden(
        `You cannot change the ${takesTokens} of ${after.code}: its tokens also open an application that you do not own.`,
      );
    }
    const field = differing(before, after, NOT_FOR_OWNERS);
    if (field)
      throw forbidden(`Changing ${field} needs the permission doorward:applications.write.`, field);

    const dropsUnseen = <K extends Kind>(
      kind: K,
      was: readonly string[],
      is: readonly string[],
    ): boolean =>
      added(is, was).some((droppedId) => {
        const record = write.before.table(kind).get(droppedId);
        return record && !viewer.sees(kind, record);
      });
    if (
      dropsUnseen('application', before.audienceIds, after.audienceIds) ||
      dropsUnseen('role', before.roleIds, after.roleIds)
    ) {
      throw forbidden(
        'This would also remove audiences or roles that you cannot see. Leave the list out.',
      );
    }
  }

  settings({ before, after }: RecordChange<'settings'>): void {
    const stillApart = (a: string, b: string): boolean =>
      after?.exclusiveRoleIds.some((set) => set.includes(a) && set.includes(b)) ?? false;
    for (const set of before?.exclusiveRoleIds ?? []) {
      const freed = set.filter((a) => set.some((b) => a !== b && !stillApart(a, b)));
      this.giving.demand(forEver(freed), 'let these roles be held together');
    }
  }

  /** Whatever the way, the writer ends up with nothing, at any time, that they could not have handed on then. */
  self(): void {
    const { write, viewer } = this;
    const was = userOf(viewer);
    const is = was && write.after.table('user').get(was.id);
    if (!is) return;
    for (const moment of [was, is].flatMap((user) => turningPointsOf(user, write.now))) {
      const roleIds = holdingsOf(write.after, is, moment).roleIds;
      const before = contentsOf(write.before, holdingsOf(write.before, was, moment).roleIds);
      const had = new Set([...before.permissions].map(({ id }) => id));
      const { permissions, ownedApplicationIds } = contentsOf(write.after, roleIds);
      const gained = {
        permissions: new Set([...permissions].filter(({ id }) => !had.has(id))),
        ownedApplicationIds: new Set(
          added([...before.ownedApplicationIds], [...ownedApplicationIds]),
        ),
      };
      if (!authorityAt(viewer, moment).lacks(write.after, gained)) continue;
      throw forbidden(
        `This would leave you with more than you would otherwise have at ${new Date(moment).toISOString()}.`,
      );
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
  await each(records.application, (change) => check.application(change));
  await each(records.role, (change) => check.role(change));
  await forEachPaced(
    records.group.filter(({ isKnockOn, after }) => !isKnockOn || !after),
    (change) => check.group(change),
  );
  await each(records.user, (change) => check.user(change));
  await each(records.apiKey, (change) => check.apiKey(change));
  await each(records.settings, (change) => check.settings(change));
  check.self();
}
