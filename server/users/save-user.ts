import { z } from 'zod';
import { accountKey } from '../decision/keys.js';
import type { Assignment, UserRecord } from '../decision/records.js';
import { at, invalid } from '../errors/mistake.js';
import { quoted } from '../errors/nearest-name.js';
import { code, displayName, label, names, required } from '../policy/fields.js';
import type { Draft } from '../writes/draft.js';
import { assignmentList, assignmentOf, periodFields } from './assignments.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const NONE: readonly never[] = Object.freeze([]);

const roleAssignment = z.strictObject({ role: z.string().trim(), ...periodFields.shape });

export const userFields = z
  .object({
    username: code
      .refine((name) => !UUID.test(accountKey(name)), 'Must not look like a UUID.')
      .refine((name) => accountKey(name).length <= 255, 'Is too long.')
      .refine((name) => !/\p{Cf}/u.test(name), 'Must not hold invisible characters.'),
    email: label(254)
      .regex(/^[^\s@]+@[^\s@]+$/, 'Must be an email address.')
      .nullable(),
    phone: label(40)
      .refine(
        (phone) => /^\+?\d{3,20}$/.test(accountKey(phone)),
        'Must be a phone number such as +86 138 0000 0000.',
      )
      .nullable(),
    displayName: displayName.nullable(),
    enabled: z.boolean(),
    roles: z.array(
      z.union([
        z
          .string()
          .trim()
          .transform((role): z.output<typeof roleAssignment> => ({ role })),
        roleAssignment,
      ]),
    ),
    groups: names,
  })
  .partial();

export type UserFields = z.output<typeof userFields>;

/** Creates the user, or updates `existing`. A list replaces that list. */
export function saveUser(
  draft: Draft,
  existing: UserRecord | undefined,
  { roles, groups, ...fields }: UserFields,
): UserRecord {
  const assignments = roles && assignmentsOf(draft, roles);
  const groupIds = draft.lookup.ids('group', groups, 'groups');
  if (existing) {
    const isBeingDisabled = existing.enabled && fields.enabled === false;
    const tokenEpoch = isBeingDisabled ? existing.tokenEpoch + 1 : undefined;
    return draft.update('user', existing.id, { ...fields, assignments, groupIds, tokenEpoch });
  }
  return draft.create('user', {
    username: required(fields.username, 'username'),
    email: fields.email ?? null,
    phone: fields.phone ?? null,
    displayName: fields.displayName ?? null,
    enabled: fields.enabled ?? true,
    assignments: assignments ?? NONE,
    groupIds: groupIds ?? NONE,
    passwordHash: null,
    mustChangePassword: false,
    totpSecret: null,
    tokenEpoch: 0,
  });
}

function assignmentsOf(draft: Draft, roles: NonNullable<UserFields['roles']>): Assignment[] {
  const periods = new Map<string, string>();
  const assignments = roles.map(({ role, ...period }, index) =>
    at(['roles', index], () => {
      const assignment = assignmentOf(draft.lookup.one('role', role).id, period);
      const dates = `${assignment.startsAt} ${assignment.endsAt}`;
      if ((periods.get(role) ?? dates) !== dates) {
        throw invalid(`The role ${quoted(role)} is listed twice, with different dates.`);
      }
      periods.set(role, dates);
      return assignment;
    }),
  );
  return assignmentList(assignments);
}

/** Also ends every sign-in and token that the user has. */
export function setPasswordHash(
  draft: Draft,
  user: UserRecord,
  passwordHash: string,
  { mustChange }: { mustChange: boolean },
): UserRecord {
  const tokenEpoch = user.tokenEpoch + 1;
  return draft.update('user', user.id, {
    passwordHash,
    mustChangePassword: mustChange,
    tokenEpoch,
  });
}
