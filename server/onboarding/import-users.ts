import { accountKey } from '../decision/keys.js';
import type { UserRecord } from '../decision/records.js';
import { conflict, Mistake, type Problem } from '../errors/mistake.js';
import {
  inCell,
  MAX_ROW_PROBLEMS,
  type UserList,
  type UserRow,
} from '../import/users/read-user-list.js';
import { someOf, type Warn } from '../import/warnings.js';
import { parse } from '../policy/fields.js';
import { saveUser, userFields } from '../users/save-user.js';
import type { Draft } from '../writes/draft.js';
import { type PreparedPasswords, setImportedPassword } from './imported-passwords.js';
import { codeFinder } from './names-in-cells.js';

export interface UserImportOptions {
  readonly clearBlanks: boolean;
  readonly passwords: PreparedPasswords;
  readonly warn: Warn;
}

/** Creates and updates the users of a list, or throws with the mistakes of all its rows. */
export async function importUsers(
  draft: Draft,
  list: UserList,
  { clearBlanks, passwords, warn }: UserImportOptions,
): Promise<void> {
  const [roleCode, groupCode] = [codeFinder(draft, 'role'), codeFinder(draft, 'group')];
  const problems = [...list.problems];
  const rowNumbers = new Map<string, number>();
  const withOwnPassword: string[] = [];

  function importRow(row: UserRow): void {
    const key = accountKey(row.username);
    const earlier = rowNumbers.get(key);
    if (earlier) throw conflict(`"${row.username}" is in row ${earlier} too.`, 'username');
    rowNumbers.set(key, row.number);
    const holder = draft.table('user').find(key);
    const existing = holder && accountKey(holder.username) === key ? holder : undefined;
    const given = <Value>(
      value: Value | null | undefined,
      blank: Value | null,
    ): Value | null | undefined => (value === null ? (clearBlanks ? blank : undefined) : value);
    const fields = parse(userFields, {
      username: existing?.username ?? row.username,
      displayName: given(row.displayName, null),
      email: given(row.email, null),
      phone: isDamagedCopy(row.phone, existing?.phone) ? undefined : given(row.phone, null),
      enabled: row.enabled ?? undefined,
      groups: given(row.groups, [])?.map(groupCode),
    });
    const roles = given(row.roles, [])?.map(({ role: typed, period }) => {
      const role = roleCode(typed);
      // A bare role must not turn an assignment that ends into one that does not.
      const { startsAt, endsAt } = period ?? assignmentOf(draft, existing, role) ?? {};
      return { role, startsAt, endsAt };
    });
    const user = saveUser(draft, existing, { ...fields, roles });
    if (user.passwordHash === null) setImportedPassword(draft, user, row, passwords);
    else if (row.password ?? row.passwordHash) withOwnPassword.push(user.username);
  }

  for (const row of list.rows) {
    if (problems.length >= MAX_ROW_PROBLEMS + list.problems.length) break;
    try {
      importRow(row);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      for (const problem of error.problems) {
        problems.push(inCell(problem, row.number, String(problem.field[0]), list.labels));
      }
    }
    await draft.breathe();
  }
  if (problems.length > 0)
    throw new Mistake(problems.sort(byRow).slice(0, MAX_ROW_PROBLEMS)).under(['file']);
  if (withOwnPassword.length > 0) {
    warn(`These users keep the password that they already have: ${someOf(withOwnPassword)}.`);
  }
}

const byRow = (a: Problem, b: Problem): number => Number(a.field[0]) - Number(b.field[0]);

function assignmentOf(
  draft: Draft,
  user: UserRecord | undefined,
  role: string,
): UserRecord['assignments'][number] | undefined {
  const id = draft.lookup.find('role', role)?.id;
  return user?.assignments.find(({ roleId }) => roleId === id);
}

/** A spreadsheet that takes a phone number for a number drops its plus sign and leading zeros. */
const isDamagedCopy = (
  typed: string | null | undefined,
  stored: string | null | undefined,
): boolean =>
  !!typed && !!stored && /^[+0]/.test(stored) && accountKey(stored).replace(/^\+?0*/, '') === typed;
