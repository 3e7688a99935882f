import { givenRoleIds } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import { KINDS, type UserRecord } from '../decision/records.js';
import { BitSet } from './bit-set.js';
import { Side } from './impact-side.js';
import { compareStakes, slotsOf, type Slot, type Stake } from './impact-slots.js';

export interface Difference {
  readonly gained: Stake[];
  readonly lost: Stake[];
}

interface RoleSlots {
  readonly number: number;
  readonly before: BitSet;
  readonly after: BitSet;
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
  private readonly allWords: readonly number[];
  /** Where the two sides differ for somebody whose roles stay the same. Most changes touch few. */
  private readonly changedWords: number[] = [];
  private readonly changesOnlyUsers: boolean;
  /** Reused for each user, since there may be 100,000 of them. */
  private readonly lists: { readonly gained: Int32Array; readonly lost: Int32Array };
  /** By slot. */
  private readonly stakeNumbers: Int32Array;
  /** By stake number: the last list that it was put on. */
  private readonly listedInRound: Int32Array;
  private round = 0;

  /** The first `pairCount` pairs of slots each stand for two winning rules, of which both must allow. */
  private constructor(
    before: Policy,
    after: Policy,
    readonly slots: readonly Slot[],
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
    this.lists = { gained: new Int32Array(slots.length), lost: new Int32Array(slots.length) };
    this.stakeNumbers = Int32Array.from(slots, ({ stake }) => stake.number);
    this.allWords = this.held.before.allWords;
    this.changesEveryone = this.noteChanges(this.sides.before.everyone, this.sides.after.everyone);
    this.noteChanges(this.sides.before.anonymous, this.sides.after.anonymous);
    this.changesOnlyUsers = KINDS.every(
      (kind) => kind === 'user' || before.table(kind) === after.table(kind),
    );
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
    if (was === is && this.changesOnlyUsers) return undefined;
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
      roles?.map((role) => role.number).join() ?? 'none';
    return before === after ? numbers(before) : `${numbers(before)}/${numbers(after)}`;
  }

  /** One slot for each stake that is gained or lost. The next call overwrites the lists. */
  changedSlotsAt(position: Position): { gained: Int32Array; lost: Int32Array } {
    const words = position.before === position.after ? this.changedWords : this.allWords;
    const [before, after] = [
      this.fill('before', position, words),
      this.fill('after', position, words),
    ];
    const { gained, lost } = this.lists;
    return {
      gained: this.withoutRepeats(gained, after.listNotIn(before, words, gained)),
      lost: this.withoutRepeats(lost, before.listNotIn(after, words, lost)),
    };
  }

  differenceAt(position: Position): Difference {
    const stakesAt = (list: Int32Array): Stake[] =>
      [...list].flatMap((slot) => this.slots[slot]?.stake ?? []).sort(compareStakes);
    const { gained, lost } = this.changedSlotsAt(position);
    return { gained: stakesAt(gained), lost: stakesAt(lost) };
  }

  /** Says whether there are any. */
  private noteChanges(before: BitSet, after: BitSet): boolean {
    const words = before.wordsDifferingFrom(after);
    for (const word of words) if (!this.changedWords.includes(word)) this.changedWords.push(word);
    return words.length > 0;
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
    const isSame = !this.noteChanges(before, after);
    this.roles.set(id, (role = { number: this.roles.size, before, after, isSame }));
    return role;
  }

  private fill(side: keyof Position, position: Position, words: readonly number[]): BitSet {
    const [held, roles] = [this.held[side], position[side]];
    held.copy(roles ? this.sides[side].everyone : this.sides[side].anonymous, words);
    for (const role of roles ?? []) held.addAll(role[side], words);
    for (let slot = 0; slot < 2 * this.pairCount; slot += 2) {
      if (!held.has(slot + 1)) held.delete(slot);
      held.delete(slot + 1);
    }
    return held;
  }

  private withoutRepeats(list: Int32Array, count: number): Int32Array {
    const { stakeNumbers, listedInRound } = this;
    const round = ++this.round;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const slot = list[index] ?? 0;
      const number = stakeNumbers[slot] ?? 0;
      if (listedInRound[number] === round) continue;
      listedInRound[number] = round;
      list[kept++] = slot;
    }
    return list.subarray(0, kept);
  }
}
