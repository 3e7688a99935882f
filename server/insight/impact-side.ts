import { grantsOf } from '../decision/grants.js';
import { admits } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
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
    private readonly occupants: readonly Occupant[],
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
    this.everyone.copy(this.anonymous, this.anonymous.allWords);
    for (const slot of this.entered([])) this.everyone.add(slot);
  }

  slotsOf(roleId: string): BitSet {
    const permissions = this.policy.table('permission');
    const reach = roleReachesOf(this.policy.table('role'), permissions).of(roleId);
    const slots = new BitSet(this.occupants.length);
    if (!reach) return slots;
    for (const slot of this.entered([reach])) slots.add(slot);
    for (const id of reach.permissions.keys())
      for (const slot of this.grantedBy(id)) slots.add(slot);
    return slots;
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

  private grantedBy(permissionId: string): number[] {
    let slots = this.byPermission.get(permissionId);
    if (slots) return slots;
    const permission = this.policy.table('permission').get(permissionId);
    if (!permission || !this.isEnabled(permission.applicationId)) return [];
    const { visiblePageIds, buttonIds } = sightOf(this.policy, permission.applicationId, [
      permission,
    ]);
    const ids = [
      ...visiblePageIds,
      ...buttonIds,
      ...grantsOf(this.policy, permission).apiRules.keys(),
    ];
    this.byPermission.set(permissionId, (slots = ids.flatMap((id) => this.byItem.get(id) ?? [])));
    return slots;
  }
}
