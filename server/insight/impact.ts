import type { Policy } from '../decision/policy.js';
import { forEachPaced } from '../writes/pacer.js';
import { isStill, type Shift } from './impact-audiences.js';
import {
  changedUserIds,
  cohortOf,
  steadyCohortOf,
  type Cohort,
  type Step,
} from './impact-cohorts.js';
import { Comparison, DIRECTIONS, type Direction } from './impact-comparison.js';
import { countsOf, type Counts } from './impact-counts.js';
import { compareStakes, Stakes, type Stake } from './impact-stakes.js';
import { ITEM_KINDS } from './items.js';

export type Difference = Record<Direction, Stake[]>;

/** Who gains and loses what between two policies, at one moment. */
export interface Impact extends Counts {
  /** For a caller who has not signed in. */
  readonly anonymous: Difference;
  /** For some of `users`, in the order of the ids. */
  differencesFor(userIds: readonly string[]): Promise<Difference[]>;
}

const NOT_A_USER = '';
const noDifference = (): Difference => ({ gained: [], lost: [] });

function touchedApplicationIds({ before, after }: Step, usersChanged: boolean): string[] {
  const ids = [before, after].flatMap((policy) =>
    [...policy.table('application').values()].map(({ id }) => id),
  );
  return [...new Set(ids)].filter(
    (id) =>
      usersChanged ||
      before.table('role') !== after.table('role') ||
      before.table('application').get(id) !== after.table('application').get(id) ||
      ITEM_KINDS.some((kind) => before.table(kind).of(id) !== after.table(kind).of(id)),
  );
}

async function differencesOf(stakes: Stakes, cohort: Cohort): Promise<Difference[]> {
  const comparison = new Comparison(cohort);
  const differences = cohort.users.map(noDifference);
  await forEachPaced(stakes.lots, (lot) => {
    const movers = comparison.moversOf(lot);
    for (const direction of DIRECTIONS) {
      const { numbers, count, shift } = movers[direction];
      if (count === 0) continue;
      const moved = lot.things.map((thing) => stakes.stakeOf(thing, shift));
      for (const difference of numbers.pick(differences, count)) {
        for (const stake of moved) difference[direction].push(stake);
      }
    }
  });
  await forEachPaced(differences, (difference) => {
    for (const direction of DIRECTIONS) difference[direction].sort(compareStakes);
  });
  return differences;
}

/**
 * Each thing has an audience of roles on either side, and each role a set of users, so a thing's
 * gains and losses are the difference of two sets. It looks only at the applications that `includes` accepts.
 */
export async function impactOf(
  before: Policy,
  after: Policy,
  now: number,
  includes: (applicationId: string) => boolean = () => true,
): Promise<Impact> {
  const step = { before, after, now };
  const changedIds = await changedUserIds(step);
  const changed = await cohortOf(step, changedIds);
  const matters = (shift: Shift): boolean =>
    !isStill(shift) ||
    shift.before.some(
      (audience) => changed.before.hasAnyIn(audience) || changed.after.hasAnyIn(audience),
    );

  const stakes = new Stakes(before, after, matters);
  for (const id of touchedApplicationIds(step, changedIds.size > 0).filter(includes)) {
    await stakes.addApplication(id);
  }
  const movesOthers = stakes.lots.some(({ shifts }) => !shifts.every(isStill));
  const cohorts = movesOthers ? [changed, await steadyCohortOf(step, changedIds)] : [changed];

  const differencesFor = async (ids: readonly string[]): Promise<Difference[]> =>
    differencesOf(stakes, await cohortOf(step, ids));
  const [anonymous = noDifference()] = await differencesFor([NOT_A_USER]);
  return { ...(await countsOf(stakes, cohorts)), anonymous, differencesFor };
}
