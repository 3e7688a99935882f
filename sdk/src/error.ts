import type { Reason } from './answers.js';

/** Doorward refused the user (401, 403), or gave no usable answer (503). */
export class DoorwardError extends Error {
  override readonly name = 'DoorwardError';
  readonly reason: Reason;
  readonly status: number;

  constructor(
    message: string,
    details: { reason?: Reason; status?: number; cause?: unknown } = {},
  ) {
    super(message, { cause: details.cause });
    this.reason = details.reason ?? 'UNAVAILABLE';
    this.status = details.status ?? 503;
  }
}

const MENDED_BY_SIGNING_IN: readonly Reason[] = [
  'TOKEN_MISSING',
  'TOKEN_INVALID',
  'TOKEN_EXPIRED',
  'USER_INACTIVE',
  'MFA_REQUIRED',
];

export function refusalError(reason: Reason): DoorwardError {
  const status = MENDED_BY_SIGNING_IN.includes(reason) ? 401 : 403;
  return new DoorwardError(`Doorward refused the user: ${reason}.`, { reason, status });
}

export function toDoorwardError(cause: unknown): DoorwardError {
  if (cause instanceof DoorwardError) return cause;
  return new DoorwardError(`No usable answer from Doorward: ${describe(cause)}`, { cause });
}

/** `fetch` keeps the news in `cause`, and `openid-client` in the OAuth error's fields. */
function describe(failure: unknown): string {
  const fields = Object(failure) as Partial<Record<string, string>> & { cause?: unknown };
  const own =
    fields.error_description || fields.error || fields.message || fields.code || String(failure);
  return fields.cause instanceof Error ? `${own} (${describe(fields.cause)})` : own;
}
