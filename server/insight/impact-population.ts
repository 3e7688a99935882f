import { givenRoleIds } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';
import { SparseSet, type BitSet } from './bit-set.js';
import type { Audience } from './impact-audiences.js';

/** Numbered users under one policy, by the roles that they are given. */
export class Population {
  private size = 0;
  private readonly anyone = new SparseSet();
  private readonly everyUser = new SparseSet();
  private readonly byRole = new Map<string, SparseSet>();

  constructor(
    private readonly policy: Policy,
    private readonly now: number,
  ) {}

  /** Takes the next number. Somebody missing or disabled has only what needs no sign-in. */
  append(user: UserRecord | undefined): void {
    const number = this.size++;
    this.anyone.append(number);
    if (!user?.enabled) return;
    this.everyUser.append(number);
    for (const roleId of givenRoleIds(this.policy, user, this.now)) {
      let holders = this.byRole.get(roleId);
      if (!holders) this.byRole.set(roleId, (holders = new SparseSet()));
      holders.append(number);
    }
  }

  hasAnyIn(audience: Audience): boolean {
    if (typeof audience === 'string') return this[audience].entries.length > 0;
    return audience.some((roleId) => this.byRole.has(roleId));
  }

  /** Leaves in `found` those who are in all the audiences: nobody, if there are none. */
  find(audiences: readonly Audience[], found: BitSet, spare: BitSet): void {
    this.fill(found, audiences[0] ?? []);
    for (const audience of audiences.slice(1)) {
      this.fill(spare, audience);
      found.keepOnly(spare);
    }
  }

  private fill(set: BitSet, audience: Audience): void {
    set.clear();
    if (typeof audience === 'string') return set.addAll(this[audience]);
    for (const roleId of audience) {
      const holders = this.byRole.get(roleId);
      if (holders) set.addAll(holders);
    }
  }
}
