import { grantsOf } from '../decision/grants.js';
import { admits } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import type { PermissionRecord } from '../decision/records.js';
import { roleReachesOf, type RoleReach } from '../decision/role-reach.js';
import { sightOf } from '../decision/sight.js';
import { BitSet } from './bit-set.js';
import type { Occupant } from './impact-slots.js';

function file(lists: Map<string, number[]>, key: string, slot: number): void {
  const slots = lists.get(key);
  if (slots) slots.push(slot);
  else lists.set(key, [slot]);
}

/** One side of a change, as the numbered slots that each role fills. */
export class Side {
  /** What needs no sign-in. */
  readonly anonymous: BitSet;
  /** That, and what every enabled user has. */
  readonly everyone: BitSet;
  private readonly byItem = new Map<string, number[]>();
  /** By application: the slots of all who may enter it. */
  private readonly byEntry = new Map<string, number[]>();
  private readonly byPermission = new Map<string, number[]>();

  constructor(
    readonly policy: Policy,
    occupants: readonly Occupant[],
  ) {
    this.anonymous = new BitSet(occupants.length);
    occupants.forEach((occupant, slot) => {
      if (typeof occupant === 'string') file(this.byItem, occupant, slot);
      else if (!occupant || !this.isEnabled(occupant.applicationId)) return;
      else if (occupant.authType === 'PERMISSION') file(this.byItem, occupant.id, slot);
      else if (occupant.authType === 'AUTHENTICATED')
        file(this.byEntry, occupant.applicationId, slot);
      else if (occupant.authType === 'ANONYMOUS') this.anonymous.add(slot);
    });
    this.everyone = new BitSet(occupants.length);
    this.everyone.copy(this.anonymous);
    this.everyone.addAll(Int32Array.from(this.entered([])));
  }

  /** Sorted, so that two sides can be compared. */
  slotsOf(roleId: string): Int32Array {
    const permissions = this.policy.table('permission');
    const reach = roleReachesOf(this.policy.table('role'), permissions).of(roleId);
    if (!reach) return new Int32Array();
    const slots = new Set(this.entered([reach]));
    for (const id of reach.permissions.keys()) {
      const permission = permissions.get(id);
      if (permission) for (const slot of this.grantedBy(permission)) slots.add(slot);
    }
    return Int32Array.from(slots).sort();
  }

  private isEnabled(applicationId: string): boolean {
    return this.policy.table('application').get(applicationId)?.enabled ?? false;
  }

  private entered(reaches: readonly RoleReach[]): number[] {
    return [...this.byEntry].flatMap(([id, slots]) => {
      const application = this.policy.table('application').get(id);
      return application && admits(application, reaches) ? slots : [];
    });
  }

  private grantedBy(permission: PermissionRecord): number[] {
    if (!this.isEnabled(permission.applicationId)) return [];
    let slots = this.byPermission.get(permission.id);
    if (slots) return slots;
    const { visiblePageIds, buttonIds } = sightOf(this.policy, permission.applicationId, [
      permission,
    ]);
    const ids = [
      ...visiblePageIds,
      ...buttonIds,
      ...grantsOf(this.policy, permission).apiRules.keys(),
    ];
    this.byPermission.set(permission.id, (slots = ids.flatMap((id) => this.byItem.get(id) ?? [])));
    return slots;
  }
}
