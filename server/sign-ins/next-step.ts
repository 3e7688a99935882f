import { mayEnter, needsSecondFactor } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import type { ApplicationRecord } from '../decision/records.js';
import type { SignedIn } from './browser-sessions.js';

export type Step = 'code' | 'newPassword' | 'refused' | 'enrol' | 'done';

/**
 * What still stands between someone who has given their password and an application, or without
 * one their own account. Every way in asks here.
 */
export function nextStep(
  policy: Policy,
  { session, user }: SignedIn,
  application: ApplicationRecord | undefined,
  stepUp = false,
): Step {
  const now = Date.now();
  if (user.totpSecret !== null && !session.secondFactor) return 'code';
  if (user.mustChangePassword) return 'newPassword';
  if (application && !mayEnter(policy, application, user, now)) return 'refused';
  const isRequired = needsSecondFactor(policy, application, user, now);
  return (isRequired || stepUp) && !session.secondFactor ? 'enrol' : 'done';
}
