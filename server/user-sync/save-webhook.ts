import { randomBytes } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import type { ApplicationRecord, JsonObject } from '../decision/records.js';
import { refusalOfUrl } from '../deliveries/address-check.js';
import { dropDeliveriesTo, retryAtOnce } from '../deliveries/queue.js';
import { WebhookEntity } from '../deliveries/webhook.entity.js';
import { webAddress } from '../policy/fields.js';
import { deleteRows, insertRows } from '../storage/bulk.js';
import type { Draft } from '../writes/draft.js';
import type { Write } from '../writes/write.js';

export const webhookFields = z
  .object({
    url: webAddress.superRefine((url, context) => {
      if (!URL.canParse(url)) return;
      const { username, password } = new URL(url);
      const refusal = username || password ? 'Must not hold credentials.' : refusalOfUrl(url);
      if (refusal) context.addIssue(refusal);
    }),
    events: z
      .array(z.string())
      .min(1, 'Name at least one event, or give null for all.')
      .transform((events) => [...new Set(events)].sort())
      .nullable(),
    enabled: z.boolean(),
  })
  .partial();

/** In the form that Standard Webhooks libraries take. */
export const randomWebhookSecret = (): string => `whsec_${randomBytes(32).toString('base64')}`;

const shown = ({ url, events, enabled }: WebhookEntity): JsonObject => ({ url, events, enabled });

const about = (
  { id, code }: ApplicationRecord,
  { url }: WebhookEntity,
): { kind: string; key: string; applicationId: string } => ({
  kind: 'webhook',
  key: `${code}:${url}`,
  applicationId: id,
});

export function addWebhook(
  draft: Draft,
  application: ApplicationRecord,
  webhook: WebhookEntity,
): void {
  draft.also((transaction) => insertRows(transaction, WebhookEntity, [webhook]));
  const after = { ...shown(webhook), secret: '(set)' };
  draft.note({ action: 'CREATE', ...about(application, webhook), after });
}

/** Values that are undefined, or already so, change nothing. */
export function changeWebhook(
  draft: Draft,
  application: ApplicationRecord,
  webhook: WebhookEntity,
  patch: Partial<WebhookEntity>,
): WebhookEntity {
  const differing = Object.entries(patch).filter(
    ([field, value]) =>
      value !== undefined && !isDeepStrictEqual(value, webhook[field as keyof WebhookEntity]),
  );
  if (differing.length === 0) return webhook;
  const changed: Partial<WebhookEntity> = {
    ...Object.fromEntries(differing),
    version: webhook.version + 1,
    updatedAt: draft.now,
    // What happened while it was disabled is not reported afterwards.
    ...(!webhook.enabled && { reportedUntil: draft.now }),
  };
  draft.also((transaction) => transaction.update(WebhookEntity, { id: webhook.id }, changed));
  if (changed.url || changed.enabled) {
    draft.also((transaction) => retryAtOnce(transaction, webhook.id, draft.now));
  }
  const next = { ...webhook, ...changed };
  const part = (one: WebhookEntity): JsonObject =>
    Object.fromEntries(Object.entries(shown(one)).filter(([field]) => field in changed));
  draft.note({
    action: 'UPDATE',
    ...about(application, next),
    before: { ...part(webhook), ...(changed.secret && { secret: '(set)' }) },
    after: { ...part(next), ...(changed.secret && { secret: '(changed)' }) },
  });
  return next;
}

export function removeWebhook(
  draft: Draft,
  application: ApplicationRecord,
  webhook: WebhookEntity,
): void {
  draft.also((transaction) => deleteWithDeliveries(transaction, [webhook.id]));
  draft.note({ action: 'DELETE', ...about(application, webhook), before: shown(webhook) });
}

/** Logout notices stay: a deleted application's people are still to be signed out. */
export async function dropWebhooksOfDeletedApplications(
  { records }: Write,
  transaction: EntityManager,
): Promise<void> {
  for (const { id: applicationId, after } of records.application) {
    if (after) continue;
    const webhooks = await transaction.findBy(WebhookEntity, { applicationId });
    await deleteWithDeliveries(
      transaction,
      webhooks.map(({ id }) => id),
    );
  }
}

async function deleteWithDeliveries(transaction: EntityManager, ids: string[]): Promise<void> {
  for (const id of ids) await dropDeliveriesTo(transaction, id);
  await deleteRows(transaction, WebhookEntity, 'id', ids);
}
