import { hash } from '@node-rs/argon2';
import { invalid } from '../errors/mistake.js';

const SHORTEST = 10;

/** Throws a `Mistake` at `password` if it is not acceptable. */
export async function hashNewPassword(password: string): Promise<string> {
  if (password.length < SHORTEST) {
    throw invalid(`A password needs at least ${SHORTEST} characters.`, 'password');
  }
  return hash(password);
}
