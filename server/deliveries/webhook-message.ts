import { Webhook } from 'standardwebhooks';
import type { Services } from '../services.js';
import type { DeliveryEntity } from './delivery.entity.js';
import type { Message } from './post.js';
import { WebhookEntity } from './webhook.entity.js';

/** Signed anew for each attempt, for the address and the secrets that the webhook has by then. */
export async function webhookMessage(
  { database, secrets }: Services,
  { id, receiverId, payload }: DeliveryEntity,
): Promise<Message> {
  const webhook = await database.reader.findOneBy(WebhookEntity, { id: receiverId });
  if (!webhook?.enabled) throw new Error('The webhook is disabled.');
  const now = new Date();
  const isOverlapping = now.getTime() < (webhook.outgoingSecretEndsAt ?? 0);
  const signatures = [webhook.secret, isOverlapping ? webhook.outgoingSecret : null].flatMap(
    (sealed) => (sealed ? new Webhook(secrets.open(sealed)).sign(id, now, payload) : []),
  );
  return {
    url: webhook.url,
    headers: {
      'content-type': 'application/json',
      'webhook-id': id,
      'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
      'webhook-signature': signatures.join(' '),
    },
    body: payload,
  };
}
