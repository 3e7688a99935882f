import { hash, randomBytes } from 'node:crypto';

export const randomSecret = (prefix = ''): string => prefix + randomBytes(32).toString('base64url');

/**
 * For long machine secrets, which are checked on every request and cannot be guessed; passwords
 * get Argon2id. Comparing two of these hashes with `===` tells a timer nothing of the secret.
 */
export const hashSecret = (secret: string): string => hash('sha256', secret, 'base64url');
