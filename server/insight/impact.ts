import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';
import { Comparison, type Difference, type Position } from './impact-comparison.js';
import { SlotCounts, stakeImpactsOf, type StakeImpact } from './impact-counts.js';
import { ITEM_KINDS } from './items.js';
import { forEachPaced } from './paced.js';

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

/** It looks only at the applications that `includes` accepts. */
export async function impactOf(
  before: Policy,
  after: Policy,
  now: number,
  includes: (applicationId: string) => boolean = () => true,
): Promise<Impact> {
  const applicationIds = touchedApplicationIds(before, after).filter(includes);
  const comparison = await Comparison.of(before, after, applicationIds, now);
  const [gains, losses] = [new SlotCounts(comparison.slots), new SlotCounts(comparison.slots)];
  const affected: UserRecord[] = [];
  let [gainingUserCount, losingUserCount] = [0, 0];
  const cohorts = applicationIds.length > 0 ? await cohortsOf(comparison, before, after) : [];
  await forEachPaced(cohorts, ({ position, users }) => {
    const { gained, lost } = comparison.changedSlotsAt(position);
    gains.add(gained, users);
    losses.add(lost, users);
    if (gained.length > 0) gainingUserCount += users.length;
    if (lost.length > 0) losingUserCount += users.length;
    if (gained.length + lost.length > 0) for (const user of users) affected.push(user);
  });

  return {
    users: affected,
    gainingUserCount,
    losingUserCount,
    stakes: stakeImpactsOf(gains, losses),
    anonymous: comparison.differenceAt({ before: null, after: null }),
    differenceFor(id) {
      const position = comparison.positionOf(
        before.table('user').get(id),
        after.table('user').get(id),
      );
      return position ? comparison.differenceAt(position) : NO_DIFFERENCE;
    },
  };
}
