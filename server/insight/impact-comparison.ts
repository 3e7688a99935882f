import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';
import { BitSet } from './bit-set.js';
import { Population } from './impact-population.js';
import type { Lot, Shift } from './impact-stakes.js';

export const DIRECTIONS = ['gained', 'lost'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** The users who gain, or lose, one lot. */
export interface Movers {
  readonly numbers: BitSet;
  count: number;
  /** The first of the lot's shifts that moved anybody. */
  shift: number;
}

const isStill = ({ before, after }: Shift): boolean =>
  before.length === after.length &&
  before.every((was, index) => {
    const is = after[index] ?? [];
    if (typeof was === 'string') return was === is;
    return was.length === is.length && was.every((roleId, place) => roleId === is[place]);
  });

/** Works out which of some numbered users gain and lose a lot, for all of them at once. */
export class Comparison {
  private readonly before: Population;
  private readonly after: Population;
  private readonly had: BitSet;
  private readonly have: BitSet;
  private readonly spare: BitSet;
  private readonly movers: Record<Direction, Movers>;

  /** There is room for `limit` users. */
  constructor(before: Policy, after: Policy, now: number, limit: number) {
    const holdersAreSame = (['user', 'group'] as const).every(
      (kind) => before.table(kind) === after.table(kind),
    );
    this.before = new Population(before, now);
    this.after = holdersAreSame ? this.before : new Population(after, now);
    [this.had, this.have, this.spare] = [new BitSet(limit), new BitSet(limit), new BitSet(limit)];
    const none = (): Movers => ({ numbers: new BitSet(limit), count: 0, shift: 0 });
    this.movers = { gained: none(), lost: none() };
  }

  append(was: UserRecord | undefined, is: UserRecord | undefined): void {
    this.before.append(was);
    if (this.after !== this.before) this.after.append(is);
  }

  /** The next call overwrites the answer. */
  moversOf({ shifts }: Lot): Readonly<Record<Direction, Movers>> {
    const { had, have, spare, movers } = this;
    for (const direction of DIRECTIONS) {
      if (movers[direction].count > 0) movers[direction].numbers.clear();
      movers[direction].count = 0;
    }
    const note = (moved: Movers, index: number, some: BitSet, others: BitSet): void => {
      if (moved.count === 0) moved.shift = index;
      moved.count += moved.numbers.addDifference(some, others);
    };
    shifts.forEach((shift, index) => {
      if (this.before === this.after && isStill(shift)) return;
      this.before.find(shift.before, had, spare);
      this.after.find(shift.after, have, spare);
      note(movers.gained, index, have, had);
      note(movers.lost, index, had, have);
    });
    return movers;
  }
}
