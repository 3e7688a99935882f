import { BitSet } from './bit-set.js';
import { isStill } from './impact-audiences.js';
import type { Cohort } from './impact-cohorts.js';
import type { Lot } from './impact-stakes.js';

export const DIRECTIONS = ['gained', 'lost'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** The users who gain, or lose, one lot. */
export interface Movers {
  readonly numbers: BitSet;
  count: number;
  /** The first of the lot's shifts that moved anybody. */
  shift: number;
}

/** Works out who in a cohort gains and loses a lot, for all of them at once. */
export class Comparison {
  private readonly had: BitSet;
  private readonly have: BitSet;
  private readonly spare: BitSet;
  private readonly movers: Record<Direction, Movers>;

  constructor(private readonly cohort: Cohort) {
    const empty = (): BitSet => new BitSet(cohort.users.length);
    [this.had, this.have, this.spare] = [empty(), empty(), empty()];
    const none = (): Movers => ({ numbers: empty(), count: 0, shift: 0 });
    this.movers = { gained: none(), lost: none() };
  }

  /** The next call overwrites the answer. */
  moversOf({ shifts }: Lot): Readonly<Record<Direction, Movers>> {
    const { had, have, spare, movers } = this;
    const { before, after } = this.cohort;
    for (const direction of DIRECTIONS) {
      if (movers[direction].count > 0) movers[direction].numbers.clear();
      movers[direction].count = 0;
    }
    shifts.forEach((shift, index) => {
      if (before === after && isStill(shift)) return;
      before.find(shift.before, had, spare);
      after.find(shift.after, have, spare);
      if (after.hasAnyIn(shift.after[0] ?? [])) note(movers.gained, index, have, had);
      if (before.hasAnyIn(shift.before[0] ?? [])) note(movers.lost, index, had, have);
    });
    return movers;
  }
}

function note(movers: Movers, shift: number, some: BitSet, others: BitSet): void {
  if (movers.count === 0) movers.shift = shift;
  movers.count += movers.numbers.addDifference(some, others);
}
