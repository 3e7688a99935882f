import type { ApplicationRecord, ClientSecret } from '../decision/records.js';
import { hashSecret } from '../secrets/random-secrets.js';

export function acceptsSecret(application: ApplicationRecord, secret: string): boolean {
  const hash = hashSecret(secret);
  return application.secrets.some(
    (known) => known.hash === hash && (known.expiresAt === null || Date.now() < known.expiresAt),
  );
}

/** The secrets after `secret` takes over. The outgoing one works on until `overlapUntil`, if given. */
export function withSecret(
  secrets: readonly ClientSecret[],
  secret: string,
  overlapUntil?: number,
): readonly ClientSecret[] {
  const [current] = secrets;
  const next = { hash: hashSecret(secret), expiresAt: null };
  if (current?.hash === next.hash) return secrets;
  return current && overlapUntil ? [next, { hash: current.hash, expiresAt: overlapUntil }] : [next];
}
