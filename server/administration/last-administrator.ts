import { givenRoleIds, mayEnter } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import { BUILT_IN_APPLICATION, type UserRecord } from '../decision/records.js';
import { conflict } from '../errors/mistake.js';
import type { Write } from '../writes/write.js';
import { ADMINISTRATOR_ROLE, CAPABILITIES, isCapable } from './capabilities.js';

/** Only a shortcut: it spares most writes a search through all users. */
let lastFoundId = '';

/** Can sign in and do everything, now and with no end date. */
function isLastingAdministrator(policy: Policy, user: UserRecord, now: number): boolean {
  const builtIn = policy.table('application').get(BUILT_IN_APPLICATION);
  if (!builtIn || !user.enabled || user.passwordHash === null) return false;
  if (!mayEnter(policy, builtIn, user, now)) return false;
  const assignments = user.assignments.filter((assignment) => assignment.endsAt === null);
  const roleIds = givenRoleIds(policy, { ...user, assignments }, now);
  return CAPABILITIES.every((one) => isCapable(policy, { kind: 'roles', roleIds }, one, now));
}

function findAdministrator(policy: Policy, now: number): UserRecord | undefined {
  const likely = policy.table('user').get(lastFoundId);
  if (likely && isLastingAdministrator(policy, likely, now)) return likely;
  for (const user of policy.table('user').values()) {
    if (!isLastingAdministrator(policy, user, now)) continue;
    lastFoundId = user.id;
    return user;
  }
  return undefined;
}

export function keepLastAdministrator({ before, after, now }: Write): void {
  if (findAdministrator(after, now)) return;
  const last = findAdministrator(before, now);
  if (!last) return;
  throw conflict(
    `This would leave no administrator (${last.username} is one now). At least one enabled user with a password must hold ${ADMINISTRATOR_ROLE} with no end date.`,
  );
}
