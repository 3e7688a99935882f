import { z } from 'zod';
import type { PolicyView } from '../decision/policy.js';
import { SETTINGS_ID, type SettingsRecord } from '../decision/records.js';
import type { Draft } from '../writes/draft.js';
import { signInPageStyle } from './sign-in-page-style.js';

export const settingsFields = z
  .object({
    signInPage: signInPageStyle,
    auditRetentionDays: z.int().min(1).max(36_500).nullable(),
  })
  .partial();

export function settingsOf(policy: PolicyView): SettingsRecord {
  const settings = policy.table('settings').get(SETTINGS_ID);
  if (!settings) throw new Error('The store has not been set up.');
  return settings;
}

export function saveSettings(
  draft: Draft,
  { signInPage, auditRetentionDays }: z.output<typeof settingsFields>,
): SettingsRecord {
  return draft.update('settings', SETTINGS_ID, { signInPage, auditRetentionDays });
}
