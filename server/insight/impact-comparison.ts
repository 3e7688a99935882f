import { givenRoleIds } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';
import { BitSet } from './bit-set.js';
import { Side } from './impact-side.js';
import { slotsOf, type Slot, type Stake } from './impact-slots.js';

export interface Difference {
  readonly gained: Stake[];
  readonly lost: Stake[];
}

interface RoleSlots {
  readonly number: number;
  readonly before: Int32Array;
  readonly after: Int32Array;
  readonly isSame: boolean;
}

/** The roles given to a user on each side. Null where they are missing or disabled. */
export interface Position {
  readonly before: readonly RoleSlots[] | null;
  readonly after: readonly RoleSlots[] | null;
}

/** Works out what any user gains and loses between two policies. */
export class Comparison {
  private readonly sides: { readonly before: Side; readonly after: Side };
  private readonly held: { readonly before: BitSet; readonly after: BitSet };
  private readonly roles = new Map<string, RoleSlots>();
  private readonly changesEveryone: boolean;
  /** By stake number. It keeps repeats out of 100,000 lists without a set for each. */
  private readonly listedInRound: Int32Array;
  private round = 0;

  /** The first `pairCount` pairs of slots each stand for two winning rules, of which both must allow. */
  private constructor(
    before: Policy,
    after: Policy,
    private readonly slots: readonly Slot[],
    private readonly pairCount: number,
    private readonly now: number,
  ) {
    this.sides = {
      before: new Side(
        before,
        slots.map((slot) => slot.before),
      ),
      after: new Side(
        after,
        slots.map((slot) => slot.after),
      ),
    };
    this.held = { before: new BitSet(slots.length), after: new BitSet(slots.length) };
    this.listedInRound = new Int32Array(slots.length);
    let differing = 0;
    this.sides.before.everyone.eachNotIn(this.sides.after.everyone, () => differing++);
    this.sides.after.everyone.eachNotIn(this.sides.before.everyone, () => differing++);
    this.changesEveryone = differing > 0;
  }

  static async of(
    before: Policy,
    after: Policy,
    applicationIds: Iterable<string>,
    now: number,
  ): Promise<Comparison> {
    const { slots, pairCount } = await slotsOf(before, after, applicationIds);
    return new Comparison(before, after, slots, pairCount, now);
  }

  /** Undefined if it is plain that nothing changes for the user. */
  positionOf(was: UserRecord | undefined, is: UserRecord | undefined): Position | undefined {
    const { sides } = this;
    const before = this.rolesOf(sides.before.policy, was);
    const isUntouched =
      was === is && sides.before.policy.table('group') === sides.after.policy.table('group');
    const after = isUntouched ? before : this.rolesOf(sides.after.policy, is);
    if (!before && !after) return undefined;
    if (isUntouched && !this.changesEveryone && before?.every((role) => role.isSame))
      return undefined;
    return { before, after };
  }

  /** Equal for users who gain and lose the same for the same reasons. */
  static keyOf({ before, after }: Position): string {
    const numbers = (roles: Position['before']): string =>
      roles
        ?.map((role) => role.number)
        .sort()
        .join() ?? 'none';
    return before === after ? numbers(before) : `${numbers(before)}/${numbers(after)}`;
  }

  differenceAt(position: Position): Difference {
    const [before, after] = [this.fill('before', position), this.fill('after', position)];
    return { gained: this.stakesIn(after, before), lost: this.stakesIn(before, after) };
  }

  private rolesOf(policy: Policy, user: UserRecord | undefined): RoleSlots[] | null {
    return user?.enabled
      ? givenRoleIds(policy, user, this.now).map((id) => this.roleSlots(id))
      : null;
  }

  private roleSlots(id: string): RoleSlots {
    let role = this.roles.get(id);
    if (role) return role;
    const [before, after] = [this.sides.before.slotsOf(id), this.sides.after.slotsOf(id)];
    const isSame =
      before.length === after.length && before.every((slot, index) => slot === after[index]);
    this.roles.set(id, (role = { number: this.roles.size, before, after, isSame }));
    return role;
  }

  private fill(side: keyof Position, position: Position): BitSet {
    const [held, roles] = [this.held[side], position[side]];
    held.copy(roles ? this.sides[side].everyone : this.sides[side].anonymous);
    for (const role of roles ?? []) held.addAll(role[side]);
    for (let slot = 0; slot < 2 * this.pairCount; slot += 2) {
      if (!held.has(slot + 1)) held.delete(slot);
      held.delete(slot + 1);
    }
    return held;
  }

  private stakesIn(these: BitSet, notThose: BitSet): Stake[] {
    const stakes: Stake[] = [];
    const round = ++this.round;
    these.eachNotIn(notThose, (index) => {
      const stake = this.slots[index]?.stake;
      if (!stake || this.listedInRound[stake.number] === round) return;
      this.listedInRound[stake.number] = round;
      stakes.push(stake);
    });
    return stakes;
  }
}
