import type { Feature } from '../feature.js';
import type { Services } from '../services.js';
import { settingsOf } from '../settings/save-settings.js';
import { deleteRows } from '../storage/bulk.js';
import { AuditChangeEntity, AuditEntryEntity } from './audit.entity.js';
import { AuditResolver } from './audit.resolver.js';
import { DAY } from './sign-in-activity.js';

const HOUR = 3_600_000;

/** In short transactions, so that other writers get their turns. */
async function deleteOldEntries({ database, policies }: Services): Promise<void> {
  const days = settingsOf(policies.current).auditRetentionDays;
  if (days === null) return;
  for (;;) {
    const old = await database.reader.query<{ id: string }[]>(
      'SELECT id FROM audit_entries WHERE at < ? LIMIT 500',
      [Date.now() - days * DAY],
    );
    if (old.length === 0) return;
    const ids = old.map(({ id }) => id);
    await database.transaction(async (transaction) => {
      await deleteRows(transaction, AuditChangeEntity, 'entryId', ids);
      await deleteRows(transaction, AuditEntryEntity, 'id', ids);
    });
  }
}

export const audit: Feature = {
  resolvers: [AuditResolver],
  start(services) {
    services.every(HOUR, 'deleting old audit entries', () => deleteOldEntries(services));
  },
  async afterCommit({ records }, services) {
    if (records.settings.length > 0) await deleteOldEntries(services);
  },
};
