import { setImmediate as nextTurn } from 'node:timers/promises';
import { csvHeader, csvRows } from '../csv-text.js';
import type { Context } from '../graphql/context.js';
import { badInputError } from '../graphql/requires.js';
import { loadChanges, matchingEntries } from './audit-search.js';
import type { AuditFilter } from './audit.types.js';

const MOST_ROWS = 200_000;
const ENTRIES_AT_A_TIME = 200;
const HEADER = [
  'at',
  'category',
  'action',
  'actorType',
  'actor',
  'address',
  'application',
  'detail',
  'change',
  'kind',
  'key',
  'before',
  'after',
];

export async function exportAudit(context: Context, filter: AuditFilter): Promise<string> {
  const parts = [csvHeader(HEADER)];
  const codeOf = (id: string | null): string | undefined =>
    context.policy.table('application').get(id ?? '')?.code;
  let rowCount = 0;
  for (let before = ''; ;) {
    const entries = await matchingEntries(context, filter, before)
      .limit(ENTRIES_AT_A_TIME)
      .getMany();
    if (entries.length === 0) return parts.join('');
    const changes = await loadChanges(
      context,
      entries.map(({ id }) => id),
      { after: -1, limit: MOST_ROWS + 1 },
    );
    const rows = entries.flatMap((entry, index) => {
      const own = changes[index] ?? [];
      return (own.length > 0 ? own : [undefined]).map((change) => [
        new Date(entry.at).toISOString(),
        entry.category,
        entry.action,
        entry.actorType,
        entry.actorName,
        entry.address,
        codeOf(change?.applicationId ?? entry.applicationId),
        entry.detail,
        change?.action,
        change?.kind,
        change?.key,
        change?.before,
        change?.after,
      ]);
    });
    rowCount += rows.length;
    if (rowCount > MOST_ROWS)
      throw badInputError(`An export holds at most ${MOST_ROWS} rows. Narrow the filter.`);
    parts.push(csvRows(rows));
    before = entries.at(-1)?.id ?? '';
    await nextTurn();
  }
}
