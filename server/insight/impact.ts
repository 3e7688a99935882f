import type { Policy } from '../decision/policy.js';
import { KINDS, type UserRecord } from '../decision/records.js';
import { forEachPaced } from '../writes/pacer.js';
import { BitSet } from './bit-set.js';
import { Comparison, DIRECTIONS, type Direction, type Movers } from './impact-comparison.js';
import { compareStakes, Stakes, type Stake } from './impact-stakes.js';
import { ITEM_KINDS } from './items.js';

export const SAMPLE_SIZE = 5;

export type Difference = Record<Direction, Stake[]>;

interface Tally {
  readonly count: number;
  /** A few of the users. */
  readonly sample: readonly UserRecord[];
}

type StakeImpact = Record<Direction, Tally> & { readonly stake: Stake };

/** Who gains and loses what between two policies, at one moment. */
export interface Impact {
  /** In no order. */
  readonly users: readonly UserRecord[];
  readonly gainingUserCount: number;
  readonly losingUserCount: number;
  readonly stakes: readonly StakeImpact[];
  /** For a caller who has not signed in. */
  readonly anonymous: Difference;
  /** In the order of the ids. */
  differencesFor(userIds: readonly string[]): Promise<Difference[]>;
}

/** The two sides of a change. */
interface Step {
  readonly before: Policy;
  readonly after: Policy;
  readonly now: number;
}

const noDifference = (): Difference => ({ gained: [], lost: [] });

function touchedApplicationIds({ before, after }: Step): string[] {
  const ids = [before, after].flatMap((policy) =>
    [...policy.table('application').values()].map(({ id }) => id),
  );
  const holdersChanged = (['role', 'group', 'user'] as const).some(
    (kind) => before.table(kind) !== after.table(kind),
  );
  return [...new Set(ids)].filter(
    (id) =>
      holdersChanged ||
      before.table('application').get(id) !== after.table('application').get(id) ||
      ITEM_KINDS.some((kind) => before.table(kind).of(id) !== after.table(kind).of(id)),
  );
}

/** The users who may be affected, as they are on each side. */
async function candidatesOf({ before, after }: Step): Promise<Sides> {
  const [oldUsers, newUsers] = [before.table('user'), after.table('user')];
  const changesOnlyUsers = KINDS.every(
    (kind) => kind === 'user' || before.table(kind) === after.table(kind),
  );
  const sides: Sides = { were: [], are: [] };
  const add = (was: UserRecord | undefined, is: UserRecord | undefined): void => {
    if ((was === is && changesOnlyUsers) || !(was?.enabled || is?.enabled)) return;
    sides.were.push(was);
    sides.are.push(is);
  };
  let keptCount = 0;
  await forEachPaced(newUsers.values(), (user) => {
    const was = oldUsers === newUsers ? user : oldUsers.get(user.id);
    if (was) keptCount++;
    add(was, user);
  });
  await forEachPaced(keptCount < oldUsers.size ? oldUsers.values() : [], (user) => {
    if (!newUsers.get(user.id)) add(user, undefined);
  });
  return sides;
}

type Sides = Record<'were' | 'are', (UserRecord | undefined)[]>;

async function comparisonOf(
  { before, after, now }: Step,
  { were, are }: Sides,
): Promise<Comparison> {
  const comparison = new Comparison(before, after, now, were.length);
  await forEachPaced(were.keys(), (number) => comparison.append(were[number], are[number]));
  return comparison;
}

async function differencesOf(step: Step, stakes: Stakes, sides: Sides): Promise<Difference[]> {
  const comparison = await comparisonOf(step, sides);
  const differences = sides.were.map(noDifference);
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

async function countsOf(
  step: Step,
  stakes: Stakes,
  sides: Sides,
): Promise<Omit<Impact, 'anonymous' | 'differencesFor'>> {
  const comparison = await comparisonOf(step, sides);
  const users = sides.are.flatMap((is, number) => is ?? sides.were[number] ?? []);
  const everMoved = { gained: new BitSet(users.length), lost: new BitSet(users.length) };
  const totals = { gained: 0, lost: 0 };
  const tallyOf = (direction: Direction, { numbers, count }: Movers): Tally => {
    if (count > 0) totals[direction] += everMoved[direction].addDifference(numbers);
    return { count, sample: numbers.pick(users, Math.min(count, SAMPLE_SIZE)) };
  };
  const impacts: StakeImpact[] = [];
  await forEachPaced(stakes.lots, (lot) => {
    const { gained, lost } = comparison.moversOf(lot);
    if (gained.count + lost.count === 0) return;
    const tallies = { gained: tallyOf('gained', gained), lost: tallyOf('lost', lost) };
    const { shift } = gained.count > 0 ? gained : lost;
    for (const thing of lot.things)
      impacts.push({ stake: stakes.stakeOf(thing, shift), ...tallies });
  });
  return {
    users: users.filter((_, number) => everMoved.gained.has(number) || everMoved.lost.has(number)),
    gainingUserCount: totals.gained,
    losingUserCount: totals.lost,
    stakes: impacts.sort((a, b) => compareStakes(a.stake, b.stake)),
  };
}

/** It looks only at the applications that `includes` accepts. */
export async function impactOf(
  before: Policy,
  after: Policy,
  now: number,
  includes: (applicationId: string) => boolean = () => true,
): Promise<Impact> {
  const step = { before, after, now };
  const stakes = new Stakes(before, after);
  for (const id of touchedApplicationIds(step).filter(includes)) await stakes.addApplication(id);
  const [anonymous = noDifference()] = await differencesOf(step, stakes, {
    were: [undefined],
    are: [undefined],
  });
  return {
    ...(await countsOf(step, stakes, await candidatesOf(step))),
    anonymous,
    differencesFor: (ids) =>
      differencesOf(step, stakes, {
        were: ids.map((id) => before.table('user').get(id)),
        are: ids.map((id) => after.table('user').get(id)),
      }),
  };
}
