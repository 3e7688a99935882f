/** Every reason for a decision, with the HTTP status for the backend to give its own caller. */
export const REASON_STATUSES = {
  ANONYMOUS: 200,
  AUTHENTICATED: 200,
  GRANTED: 200,
  APPLICATION_UNKNOWN: 403,
  APPLICATION_DISABLED: 403,
  MALFORMED_PATH: 400,
  NO_MATCHING_RULE: 403,
  DENIED_BY_RULE: 403,
  TOKEN_MISSING: 401,
  TOKEN_INVALID: 401,
  TOKEN_EXPIRED: 401,
  USER_INACTIVE: 401,
  WRONG_AUDIENCE: 403,
  MFA_REQUIRED: 401,
  NOT_GRANTED: 403,
} as const;

export type DecisionReason = keyof typeof REASON_STATUSES;

export const DECISION_REASONS = Object.keys(REASON_STATUSES) as readonly DecisionReason[];
