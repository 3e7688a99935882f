import type { UserRecord } from '../decision/records.js';
import { forEachPaced } from '../writes/pacer.js';
import { BitSet } from './bit-set.js';
import type { Cohort } from './impact-cohorts.js';
import { Comparison, DIRECTIONS, type Direction } from './impact-comparison.js';
import { compareStakes, type Lot, type Stake, type Stakes } from './impact-stakes.js';

export const SAMPLE_SIZE = 5;

interface Tally {
  count: number;
  /** A few of the users. */
  readonly sample: UserRecord[];
}

type Tallies = Record<Direction, Tally>;

export interface Counts {
  /** Those who gain or lose anything, in no order. */
  readonly users: readonly UserRecord[];
  readonly gainingUserCount: number;
  readonly losingUserCount: number;
  readonly stakes: readonly (Tallies & { readonly stake: Stake })[];
}

/** No user is in two of the cohorts. */
export async function countsOf(stakes: Stakes, cohorts: readonly Cohort[]): Promise<Counts> {
  const byLot = new Map<Lot, Tallies & { shift: number }>();
  const totals = { gained: 0, lost: 0 };
  let users: UserRecord[] = [];
  for (const cohort of cohorts.filter((one) => one.users.length > 0)) {
    const comparison = new Comparison(cohort);
    const ever = { gained: new BitSet(cohort.users.length), lost: new BitSet(cohort.users.length) };
    await forEachPaced(stakes.lots, (lot) => {
      const movers = comparison.moversOf(lot);
      for (const direction of DIRECTIONS) {
        const { numbers, count, shift } = movers[direction];
        if (count === 0) continue;
        const tallies = byLot.get(lot) ?? {
          shift,
          gained: { count: 0, sample: [] },
          lost: { count: 0, sample: [] },
        };
        byLot.set(lot, tallies);
        const tally: Tally = tallies[direction];
        tally.count += count;
        tally.sample.push(...numbers.pick(cohort.users, SAMPLE_SIZE - tally.sample.length));
        ever[direction].include(numbers);
      }
    });
    for (const direction of DIRECTIONS) totals[direction] += ever[direction].size;
    ever.gained.include(ever.lost);
    users = users.concat(ever.gained.pick(cohort.users, Infinity));
  }
  const impacts: Counts['stakes'][number][] = [];
  await forEachPaced(byLot, ([{ things }, { shift, gained, lost }]) => {
    for (const thing of things) impacts.push({ stake: stakes.stakeOf(thing, shift), gained, lost });
  });
  return {
    users,
    gainingUserCount: totals.gained,
    losingUserCount: totals.lost,
    stakes: impacts.sort((a, b) => compareStakes(a.stake, b.stake)),
  };
}
