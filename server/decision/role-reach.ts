import { memoPair } from './memo.js';
import type { Policy } from './policy.js';
import type { PermissionRecord, RoleRecord } from './records.js';
import type { ReadonlyTable } from './table.js';

/** All that one role gives, with the roles that it includes. */
export interface RoleReach {
  /** A small number that no other reach of the same `RoleReaches` has. */
  readonly index: number;
  readonly roleIds: ReadonlySet<string>;
  /** By permission id: whether every way to it passes a role with `requireMfa`. */
  readonly permissions: ReadonlyMap<string, boolean>;
  /**
   * By application id, then by `index`: 1 if one of those permissions is the application's.
   * All reaches share it, so it stays in the processor's cache.
   */
  readonly entries: ReadonlyMap<string, Uint8Array>;
  readonly ownedApplicationIds: ReadonlySet<string>;
}

/** Works out each role's reach when it is first asked for. */
export class RoleReaches {
  private readonly reaches = new Map<string, RoleReach>();
  private readonly entries = new Map<string, Uint8Array>();

  constructor(
    private readonly roles: ReadonlyTable<RoleRecord>,
    private readonly permissions: ReadonlyTable<PermissionRecord>,
  ) {}

  /** Undefined for a role that is disabled or gone. */
  of(roleId: string): RoleReach | undefined {
    let reach = this.reaches.get(roleId);
    if (!reach && this.roles.get(roleId)?.enabled) {
      this.reaches.set(roleId, (reach = this.compile(roleId)));
    }
    return reach;
  }

  private compile(roleId: string): RoleReach {
    const roles = this.reachable(roleId, (role) => role.enabled);
    const withoutMfa = this.reachable(roleId, (role) => role.enabled && !role.requireMfa);
    const permissions = new Map<string, boolean>();
    const index = this.reaches.size;
    for (const role of roles) {
      for (const id of role.permissionIds) {
        const permission = this.permissions.get(id);
        if (!permission) continue;
        this.entriesTo(permission.applicationId)[index] = 1;
        permissions.set(permission.id, !withoutMfa.has(role) && (permissions.get(id) ?? true));
      }
    }
    return {
      index,
      roleIds: new Set([...roles].map((role) => role.id)),
      permissions,
      entries: this.entries,
      ownedApplicationIds: new Set([...roles].flatMap((role) => role.ownedApplicationIds)),
    };
  }

  private entriesTo(applicationId: string): Uint8Array {
    const entries = this.entries.get(applicationId) ?? new Uint8Array(this.roles.size);
    this.entries.set(applicationId, entries);
    return entries;
  }

  private reachable(startId: string, passes: (role: RoleRecord) => boolean): Set<RoleRecord> {
    const found = new Set<RoleRecord>();
    const queue = [startId];
    for (const id of queue) {
      const role = this.roles.get(id);
      if (!role || found.has(role) || !passes(role)) continue;
      found.add(role);
      queue.push(...role.includedRoleIds);
    }
    return found;
  }
}

const reachesByTables = memoPair(
  (roles: ReadonlyTable<RoleRecord>, permissions: ReadonlyTable<PermissionRecord>) =>
    new RoleReaches(roles, permissions),
);

export const roleReachesOf = (policy: Policy): RoleReaches =>
  reachesByTables(policy.table('role'), policy.table('permission'));
