import type { SelectQueryBuilder } from 'typeorm';
import { accountKey } from '../decision/keys.js';
import type { JsonObject } from '../decision/records.js';
import {
  connectionOf,
  pageRequestOf,
  type Connection,
  type PageArgs,
} from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { containing } from '../storage/bulk.js';
import { countByOwner, firstByOwner } from '../storage/grouped-rows.js';
import { AuditEntryEntity, type AuditChangeEntity } from './audit.entity.js';
import type { AuditFilter } from './audit.types.js';

const CHANGES = {
  from: 'audit_changes',
  owner: 'entryId',
  columns: 'entryId, position, action, kind, `key`, applicationId, `before`, `after`',
  order: 'position',
};

const hasChange = (test: string): string =>
  `EXISTS (SELECT 1 FROM audit_changes c WHERE c.entryId = e.id AND ${test})`;

/** The matching entries older than the one with the id `before`, newest first. */
export function matchingEntries(
  context: Context,
  filter: AuditFilter,
  before = '',
): SelectQueryBuilder<AuditEntryEntity> {
  const query = context.services.database.reader.createQueryBuilder(AuditEntryEntity, 'e');
  const { actor, target, application, category, action, from, to } = filter;
  if (before) query.andWhere('e.id < :before', { before });
  if (actor) query.andWhere('e.actorKey = :actor', { actor: accountKey(actor) });
  if (category) query.andWhere('e.category = :category', { category });
  if (action) query.andWhere('e.action = :action', { action });
  if (from) query.andWhere('e.at >= :from', { from: from.getTime() });
  if (to) query.andWhere('e.at < :to', { to: to.getTime() });
  if (target) {
    // A sign-in event has no changes: its target is the person.
    const changed = hasChange("LOWER(c.`key`) LIKE LOWER(:target) ESCAPE '!'");
    query.andWhere(`(${changed} OR (e.category = 'SIGN_IN' AND e.actorKey = :person))`, {
      target: containing(target.trim()),
      person: accountKey(target),
    });
  }
  if (application) {
    // The keys also find the history of an application that has been deleted.
    const changed = hasChange(
      '(c.applicationId = :id OR (c.applicationId IS NOT NULL AND (c.`key` = :code OR SUBSTR(c.`key`, 1, :length) = :prefix)))',
    );
    query.andWhere(`(e.applicationId = :id OR ${changed})`, {
      id: context.policy.table('application').find(application)?.id ?? '',
      code: application,
      prefix: `${application}:`,
      length: application.length + 1,
    });
  }
  return query.orderBy('e.id', 'DESC');
}

export async function searchAudit(
  context: Context,
  filter: AuditFilter,
  args: PageArgs,
): Promise<Connection<AuditEntryEntity>> {
  const request = pageRequestOf(args);
  const entries = await matchingEntries(context, filter, request.after)
    .limit(request.size + 1)
    .getMany();
  return connectionOf(
    entries,
    request,
    ({ id }) => id,
    () => matchingEntries(context, filter).getCount(),
  );
}

export async function loadChanges(
  context: Context,
  entryIds: readonly string[],
  page: { after: number; limit: number },
): Promise<AuditChangeEntity[][]> {
  const groups = await firstByOwner<AuditChangeEntity>(
    context.services.database.reader,
    CHANGES,
    entryIds,
    page,
  );
  const parsed = (text: unknown): JsonObject | null =>
    JSON.parse(text as string) as JsonObject | null;
  return groups.map((rows) =>
    rows.map((row) => ({ ...row, before: parsed(row.before), after: parsed(row.after) })),
  );
}

export async function changesOf(
  context: Context,
  entryId: string,
  args: PageArgs,
): Promise<Connection<AuditChangeEntity>> {
  const request = pageRequestOf(args);
  const page = {
    after: /^\d+$/.test(request.after) ? Number(request.after) : -1,
    limit: request.size + 1,
  };
  const changes = await context
    .loader(`audit changes ${JSON.stringify(page)}`, (ids) => loadChanges(context, ids, page))
    .load(entryId);
  const counts = context.loader('audit change counts', (ids) =>
    countByOwner(context.services.database.reader, CHANGES, ids),
  );
  return connectionOf(
    changes,
    request,
    ({ position }) => String(position),
    () => counts.load(entryId),
  );
}
