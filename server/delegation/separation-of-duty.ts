import { givenRoleIds } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import { SETTINGS_ID, type UserRecord } from '../decision/records.js';
import { roleReachesOf } from '../decision/role-reach.js';
import { Mistake, type Problem } from '../errors/mistake.js';
import { forEachPaced } from '../writes/pacer.js';
import type { Write } from '../writes/write.js';

const MOST_REPORTED = 20;

/** An exclusive role, and the given role that brings it. */
interface Held {
  readonly roleId: string;
  readonly givenId: string;
}

interface Clash {
  readonly user: UserRecord;
  readonly held: readonly [Held, Held];
  readonly from: number;
}

class ClashFinder {
  private readonly byGivenRole = new Map<string, { set: number; held: Held }[]>();

  constructor(
    private readonly policy: Policy,
    private readonly sets: readonly (readonly string[])[],
    private readonly now: number,
  ) {}

  /** Roles are only ever gained when an assignment starts, so those moments are all that need a look. */
  of(user: UserRecord): Clash | undefined {
    const starts = user.assignments.flatMap(({ startsAt }) =>
      startsAt !== null && startsAt > this.now ? startsAt : [],
    );
    for (const from of [this.now, ...starts.sort((a, b) => a - b)]) {
      const firstOfSet = new Map<number, Held>();
      for (const givenId of givenRoleIds(this.policy, user, from)) {
        for (const { set, held } of this.broughtBy(givenId)) {
          const first = firstOfSet.get(set) ?? held;
          if (first.roleId !== held.roleId) return { user, held: [first, held], from };
          firstOfSet.set(set, first);
        }
      }
    }
    return undefined;
  }

  private broughtBy(givenId: string): { set: number; held: Held }[] {
    let brought = this.byGivenRole.get(givenId);
    if (brought) return brought;
    const reach = roleReachesOf(this.policy).of(givenId);
    brought = this.sets.flatMap((ids, set) =>
      ids
        .filter((id) => reach?.roleIds.has(id))
        .map((roleId) => ({ set, held: { roleId, givenId } })),
    );
    this.byGivenRole.set(givenId, brought);
    return brought;
  }
}

function problemOf({ after, viewer, now }: Write, { user, held, from }: Clash): Problem {
  const codeOf = (id: string): string => {
    const role = after.table('role').get(id);
    const isSeen = role && (!viewer || viewer.can('roles.read') || viewer.ownsRole(role, after));
    return isSeen ? role.code : 'a role that you cannot see';
  };
  const describe = ({ roleId, givenId }: Held): string => {
    const ways = givenId === roleId ? [] : [codeOf(givenId)];
    if (!user.assignments.some((assignment) => assignment.roleId === givenId)) ways.push('a group');
    return codeOf(roleId) + (ways.length > 0 ? ` (through ${ways.join(', from ')})` : '');
  };
  const who = !viewer || viewer.can('users.read') ? user.username : 'A user';
  const when = from > now ? ` from ${new Date(from).toISOString()}` : '';
  const roles = held.map(describe).sort().join(' and ');
  return {
    code: 'CONFLICT',
    message: `${who} would hold both ${roles}${when}, which are mutually exclusive.`,
    field: [],
  };
}

/** No user, enabled or not, may hold two roles of one exclusive set, now or at any later time. */
export async function keepDutiesSeparate(write: Write): Promise<void> {
  const { after, records, now } = write;
  const sets = after.table('settings').get(SETTINGS_ID)?.exclusiveRoleIds ?? [];
  if (sets.length === 0) return;
  const bearsOnAll =
    records.settings.length + records.group.length > 0 ||
    records.role.some(
      ({ before: was, after: is }) =>
        was && is && (was.enabled !== is.enabled || was.includedRoleIds !== is.includedRoleIds),
    );
  const users = bearsOnAll
    ? after.table('user').values()
    : records.user.flatMap((change) => change.after ?? []);
  const finder = new ClashFinder(after, sets, now);
  const problems: Problem[] = [];
  await forEachPaced(users, (user) => {
    const clash = problems.length < MOST_REPORTED ? finder.of(user) : undefined;
    if (clash) problems.push(problemOf(write, clash));
  });
  if (problems.length > 0)
    throw new Mistake([...new Map(problems.map((one) => [one.message, one])).values()]);
}
