import type { EntityManager } from 'typeorm';
import { mayEnter } from '../decision/holdings.js';
import { KINDS } from '../decision/records.js';
import { enqueue, type NewDelivery } from '../deliveries/queue.js';
import { WebhookEntity } from '../deliveries/webhook.entity.js';
import type { Services } from '../services.js';
import { selectRows } from '../storage/bulk.js';
import { Pacer } from '../writes/pacer.js';
import type { Write } from '../writes/write.js';
import { carryDatedUsersOver, usersWithDatesIn } from './dated-users.js';
import { EVENT_TYPES, eventOf, profileOf, type Moment, type UserEvent } from './user-events.js';

/**
 * Each webhook's `reportedUntil` moves on only under the policy lock, along with the events that
 * lead there. So a write and a passing date can neither miss an event nor both report it.
 */

type Step = Pick<Write, 'before' | 'after' | 'now'> & Partial<Pick<Write, 'records'>>;

const enabledWebhooks = async (manager: EntityManager): Promise<WebhookEntity[]> =>
  (await selectRows(manager, WebhookEntity, 'WHERE enabled = 1', [])) as unknown as WebhookEntity[];

export async function reportWrite(write: Write, transaction: EntityManager): Promise<void> {
  if (KINDS.every((kind) => write.records[kind].length === 0)) return;
  const webhooks = await enabledWebhooks(transaction);
  if (webhooks.length === 0) return;
  await report(transaction, webhooks, write);
  await carryDatedUsersOver(write);
}

/** Reports the assignments that have started or ended with no write, also while no node ran. */
export async function reportPassedDates({ database, policies }: Services): Promise<void> {
  const since = (await enabledWebhooks(database.reader)).reduce(
    (earliest, { reportedUntil }) => Math.min(earliest, reportedUntil),
    Infinity,
  );
  if (since === Infinity) return;
  if ((await usersWithDatesIn(policies.current, since, Date.now())).length === 0) return;
  await database.transaction(async (transaction) => {
    const { policy } = await policies.lock(transaction);
    const step = { before: policy, after: policy, now: Date.now() };
    await report(transaction, await enabledWebhooks(transaction), step);
  });
}

async function report(
  transaction: EntityManager,
  webhooks: readonly WebhookEntity[],
  step: Step,
): Promise<void> {
  // Receivers order events by time, so it must rise even where the nodes' clocks differ.
  const at = webhooks.reduce((time, one) => Math.max(time, one.reportedUntil + 1), step.now);
  const after = { policy: step.after, at };
  const pacer = new Pacer();
  for (const webhook of webhooks) {
    const before = { policy: step.before, at: webhook.reportedUntil };
    const events: UserEvent[] = [];
    for (const userId of await candidatesOf(step, webhook, at)) {
      const event = eventOf(before, after, webhook.applicationId, userId);
      if (event && (webhook.events?.includes(event.name) ?? true)) events.push(event);
      await pacer.breathe();
    }
    await enqueue(transaction, deliveriesOf(webhook, events, after));
  }
  await transaction.query('UPDATE webhooks SET reportedUntil = ? WHERE enabled = 1', [at]);
}

/** The users of whom there may be news. */
async function candidatesOf(step: Step, webhook: WebhookEntity, at: number): Promise<Set<string>> {
  const ids = new Set(await usersWithDatesIn(step.before, webhook.reportedUntil, at));
  for (const { id } of step.records?.user ?? []) ids.add(id);
  if (mayAffectAnyone(step, webhook.applicationId)) {
    for (const { id } of step.after.table('user').values()) ids.add(id);
  }
  return ids;
}

/** Whether the step could let users in or shut them out without changing their own records. */
function mayAffectAnyone({ before, after, records, now }: Step, applicationId: string): boolean {
  if (!records) return false;
  const changesEntry = (roleIds: string[]): boolean => {
    const [was, is] = [before, after].map((policy) => {
      const application = policy.table('application').get(applicationId);
      return !!application && mayEnter(policy, application, { roleIds }, now);
    });
    return was !== is;
  };
  // A role whose own record is unchanged can change only through one that it includes.
  return (
    records.application.some(({ id }) => id === applicationId) ||
    records.role.some(({ id }) => changesEntry([id])) ||
    records.group.some((change) => change.before !== undefined)
  );
}

function* deliveriesOf(
  { id, applicationId, url }: WebhookEntity,
  events: readonly UserEvent[],
  { policy, at }: Moment,
): Generator<NewDelivery> {
  const application = policy.table('application').get(applicationId)?.code;
  const timestamp = new Date(at).toISOString();
  for (const { name, user } of events) {
    const type = EVENT_TYPES[name];
    const payload = JSON.stringify({
      type,
      timestamp,
      data: { application, user: profileOf(user) },
    });
    yield { applicationId, receiverId: id, type, url, payload };
  }
}
