import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import * as argon2 from '@node-rs/argon2';
import * as bcrypt from '@node-rs/bcrypt';
import type * as CommonLists from '@zxcvbn-ts/language-common';
import { Semaphore } from 'async-mutex';
import { z } from 'zod';
import { invalid } from '../errors/mistake.js';
import { UnavailableError } from '../errors/unavailable-error.js';
import { randomSecret } from '../secrets/random-secrets.js';

export const SHORTEST_PASSWORD = 10;
export const LONGEST_PASSWORD = 256;
/** In one file: each takes a hash, and sign-ins wait in the same queue. */
export const MOST_PASSWORDS = 2000;
const LONGEST_QUEUE = 1000;

/** OWASP's minimum for Argon2id, which is the library's default algorithm. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** A cost above 15 would let every wrong guess tie up a core for seconds. */
const BCRYPT = /^(\{bcrypt\})?\$2[aby]\$(0[4-9]|1[0-5])\$[./A-Za-z\d]{53}$/;

/** A hash from another system. Spring Security writes the algorithm in front. */
export const importedPasswordHash = z
  .string()
  .trim()
  .regex(BCRYPT, 'Must be a bcrypt hash such as $2b$10$…, with a cost of 4 to 15.')
  .transform((hash) => hash.replace('{bcrypt}', ''));

export const isImportedHash = (hash: string): boolean => hash.startsWith('$2');

/** Leaves a core to decisions, and one of libuv's four threads to everything else. */
const turns = new Semaphore(Math.min(3, Math.max(1, availableParallelism() - 1)));
let queued = 0;

async function inTurn<T>(work: () => Promise<T>): Promise<T> {
  if (queued >= LONGEST_QUEUE) throw new UnavailableError('Too many people are signing in.');
  queued++;
  return turns.runExclusive(work).finally(() => queued--);
}

/** Keyboards and systems spell one accented letter in different ways. */
const normalized = (password: string): string => password.normalize('NFKC');

export type PasswordFault = 'tooShort' | 'tooLong' | 'tooCommon';

const FAULTS: Record<PasswordFault, string> = {
  tooShort: `A password needs at least ${SHORTEST_PASSWORD} characters.`,
  tooLong: `A password may have at most ${LONGEST_PASSWORD} characters.`,
  tooCommon: 'This password is too common. Choose one that is harder to guess.',
};

const RUNS = [
  '012345678901234567890',
  '098765432109876543210',
  'abcdefghijklmnopqrstuvwxyz',
  'qwertyuiopasdfghjklzxcvbnm',
];

let commonPasswords: ReadonlySet<string> | undefined;

/** On first use: most processes never see a new password. */
function loadCommonPasswords(): ReadonlySet<string> {
  const load = createRequire(import.meta.url);
  const { dictionary } = load('@zxcvbn-ts/language-common') as typeof CommonLists;
  return new Set(
    dictionary['passwords-common'].filter(({ length }) => length >= SHORTEST_PASSWORD),
  );
}

export function faultOf(password: string): PasswordFault | undefined {
  const folded = normalized(password).toLowerCase();
  const { length } = [...folded];
  if (length < SHORTEST_PASSWORD) return 'tooShort';
  if (length > LONGEST_PASSWORD) return 'tooLong';
  commonPasswords ??= loadCommonPasswords();
  // The list leaves out what zxcvbn finds by pattern: repeats, and runs along the keyboard.
  const isPattern = /^(.{1,4})\1+$/su.test(folded) || RUNS.some((run) => run.includes(folded));
  return isPattern || commonPasswords.has(folded) ? 'tooCommon' : undefined;
}

/** Throws a `Mistake` at `password` if it is not acceptable. */
export function checkNewPassword(password: string): void {
  const fault = faultOf(password);
  if (fault) throw invalid(FAULTS[fault], 'password');
}

/** Judges nothing: for a password that is already in use. */
export const hashPassword = (password: string): Promise<string> =>
  inTurn(() => argon2.hash(normalized(password), COST));

export async function hashNewPassword(password: string): Promise<string> {
  checkNewPassword(password);
  return hashPassword(password);
}

async function matches(hash: string | null, password: string): Promise<boolean> {
  if (hash === null) {
    // The same work as a real check, so that the time does not tell who has an account.
    await argon2.hash(randomSecret(), COST);
    return false;
  }
  return isImportedHash(hash)
    ? bcrypt.verify(password, hash)
    : argon2.verify(hash, normalized(password));
}

/** `guard` runs once the check's turn has come, and decides whether it takes place. */
export function verifyPasswordUnder<T>(
  guard: (verify: () => Promise<boolean>) => Promise<T>,
  hash: string | null,
  password: string,
): Promise<T> {
  return inTurn(() => guard(() => matches(hash, password)));
}

export const verifyPassword = (hash: string | null, password: string): Promise<boolean> =>
  verifyPasswordUnder((verify) => verify(), hash, password);
