import type { Decision, DecisionReason } from '../decision/decide.js';

/** Some gateways do not copy an empty header, and then the client's own copy would survive. */
const NOBODY = '-';

const CHALLENGES: Partial<Record<DecisionReason, string>> = {
  TOKEN_MISSING: 'Bearer',
  // RFC 9470
  MFA_REQUIRED: 'Bearer error="insufficient_user_authentication", acr_values="mfa"',
};

function encoded(text: string | null | undefined): string {
  if (!text) return NOBODY;
  // The round trip mends a lone surrogate, on which `encodeURIComponent` throws.
  return text === NOBODY ? '%2D' : encodeURIComponent(Buffer.from(text).toString());
}

export function decisionHeaders({ subject, reason, status }: Decision): Record<string, string> {
  return {
    'cache-control': 'no-store',
    'x-doorward-user-id': encoded(subject?.id),
    'x-doorward-username': encoded(subject?.username),
    'x-doorward-reason': reason,
    ...(status === 401 && {
      'www-authenticate': CHALLENGES[reason] ?? 'Bearer error="invalid_token"',
    }),
  };
}
