import { badInputError } from '../graphql/requires.js';
import type { Database } from '../storage/database.js';
import { SIGN_IN_FAILED, SIGNED_IN } from './audit-log.js';
import type { SignInDay } from './audit.types.js';

export const DAY = 86_400_000;

export async function signInActivity(database: Database, days: number): Promise<SignInDay[]> {
  if (days < 1 || days > 366) throw badInputError('`days` must be from 1 to 366.');
  const first = (Math.floor(Date.now() / DAY) - days + 1) * DAY;
  const rows = await database.reader.query<{ dayStart: number; action: string; total: number }[]>(
    `SELECT at - at % ${DAY} AS dayStart, action, COUNT(*) AS total FROM audit_entries
     WHERE action IN (?, ?) AND at >= ? GROUP BY dayStart, action`,
    [SIGNED_IN, SIGN_IN_FAILED, first],
  );
  return Array.from({ length: days }, (_, index) => {
    const start = first + index * DAY;
    const total = (action: string): number =>
      Number(
        rows.find((row) => Number(row.dayStart) === start && row.action === action)?.total ?? 0,
      );
    const day = new Date(start).toISOString().slice(0, 10);
    return { day, succeeded: total(SIGNED_IN), failed: total(SIGN_IN_FAILED) };
  });
}
