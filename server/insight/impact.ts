import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';
import { Comparison, type Difference, type Position } from './impact-comparison.js';
import { compareStakes, type Stake } from './impact-slots.js';
import { ITEM_KINDS } from './items.js';
import { forEachPaced } from './paced.js';

export const SAMPLE_SIZE = 5;

export interface Tally {
  count: number;
  /** A few of the usernames. */
  readonly sample: string[];
}

export interface StakeImpact {
  readonly stake: Stake;
  readonly gained: Tally;
  readonly lost: Tally;
}

/** Who gains and loses what between two policies, at one moment. */
export interface Impact {
  /** In no order. */
  readonly users: readonly UserRecord[];
  readonly gainingUserCount: number;
  readonly losingUserCount: number;
  readonly stakes: readonly StakeImpact[];
  /** For a caller who has not signed in. */
  readonly anonymous: Difference;
  differenceFor(userId: string): Difference;
}

interface Cohort {
  readonly position: Position;
  readonly users: UserRecord[];
}

const NO_DIFFERENCE: Difference = { gained: [], lost: [] };

function touchedApplicationIds(before: Policy, after: Policy): string[] {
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

/** The users who may be affected, grouped by the roles that they are given. */
async function cohortsOf(
  comparison: Comparison,
  before: Policy,
  after: Policy,
): Promise<Iterable<Cohort>> {
  const cohorts = new Map<string, Cohort>();
  const place = (user: UserRecord, position: Position | undefined): void => {
    if (!position) return;
    const key = Comparison.keyOf(position);
    const cohort = cohorts.get(key);
    if (cohort) cohort.users.push(user);
    else cohorts.set(key, { position, users: [user] });
  };
  const [oldUsers, newUsers] = [before.table('user'), after.table('user')];
  let keptCount = 0;
  await forEachPaced(newUsers.values(), (user) => {
    const was = oldUsers === newUsers ? user : oldUsers.get(user.id);
    if (was) keptCount++;
    place(user, comparison.positionOf(was, user));
  });
  await forEachPaced(keptCount < oldUsers.size ? oldUsers.values() : [], (user) => {
    if (!newUsers.get(user.id)) place(user, comparison.positionOf(user, undefined));
  });
  return cohorts.values();
}

function count(tally: Tally, users: readonly UserRecord[]): void {
  if (tally.count < SAMPLE_SIZE) {
    tally.sample.push(...users.slice(0, SAMPLE_SIZE - tally.count).map((user) => user.username));
  }
  tally.count += users.length;
}

/** It looks only at the applications that `includes` accepts. */
export async function impactOf(
  before: Policy,
  after: Policy,
  now: number,
  includes: (applicationId: string) => boolean = () => true,
): Promise<Impact> {
  const applicationIds = touchedApplicationIds(before, after).filter(includes);
  const comparison = await Comparison.of(before, after, applicationIds, now);
  const stakes = new Map<number, StakeImpact>();
  const impactOn = (stake: Stake): StakeImpact => {
    const known = stakes.get(stake.number);
    if (known) return known;
    const impact = { stake, gained: { count: 0, sample: [] }, lost: { count: 0, sample: [] } };
    stakes.set(stake.number, impact);
    return impact;
  };
  const affected: UserRecord[] = [];
  let [gainingUserCount, losingUserCount] = [0, 0];
  const cohorts = applicationIds.length > 0 ? await cohortsOf(comparison, before, after) : [];
  await forEachPaced(cohorts, ({ position, users }) => {
    const { gained, lost } = comparison.differenceAt(position);
    for (const stake of gained) count(impactOn(stake).gained, users);
    for (const stake of lost) count(impactOn(stake).lost, users);
    if (gained.length > 0) gainingUserCount += users.length;
    if (lost.length > 0) losingUserCount += users.length;
    if (gained.length + lost.length > 0) for (const user of users) affected.push(user);
  });

  const sortedAt = (position: Position): Difference => {
    const { gained, lost } = comparison.differenceAt(position);
    return { gained: gained.sort(compareStakes), lost: lost.sort(compareStakes) };
  };
  return {
    users: affected,
    gainingUserCount,
    losingUserCount,
    stakes: [...stakes.values()].sort((a, b) => compareStakes(a.stake, b.stake)),
    anonymous: sortedAt({ before: null, after: null }),
    differenceFor(id) {
      const position = comparison.positionOf(
        before.table('user').get(id),
        after.table('user').get(id),
      );
      return position ? sortedAt(position) : NO_DIFFERENCE;
    },
  };
}
