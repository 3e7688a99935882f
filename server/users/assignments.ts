import { z } from 'zod';
import type { Assignment, UserRecord } from '../decision/records.js';
import { compareText } from '../decision/rule-order.js';
import { invalid } from '../errors/mistake.js';
import { instant } from '../policy/fields.js';
import type { Draft } from '../writes/draft.js';

export const periodFields = z.object({ startsAt: instant.nullish(), endsAt: instant.nullish() });

export function assignmentOf(roleId: string, period: z.output<typeof periodFields>): Assignment {
  const { startsAt = null, endsAt = null } = period;
  if (startsAt !== null && endsAt !== null && endsAt <= startsAt) {
    throw invalid('The end must come after the start.', 'endsAt');
  }
  return { roleId, startsAt, endsAt };
}

/** Sorted by role id. Of two for one role, the later one counts. */
export function assignmentList(assignments: readonly Assignment[]): Assignment[] {
  const byRole = new Map(assignments.map((assignment) => [assignment.roleId, assignment]));
  return [...byRole.values()].sort((a, b) => compareText(a.roleId, b.roleId));
}

/** An assignment of a role that the user already has replaces its dates. */
export function addAssignments(
  draft: Draft,
  user: UserRecord,
  added: readonly Assignment[],
): UserRecord {
  return draft.update('user', user.id, {
    assignments: assignmentList([...user.assignments, ...added]),
  });
}

export function removeAssignments(
  draft: Draft,
  user: UserRecord,
  roleIds: readonly string[],
): UserRecord {
  const assignments = user.assignments.filter(({ roleId }) => !roleIds.includes(roleId));
  return draft.update('user', user.id, { assignments });
}
