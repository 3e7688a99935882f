import { setMaxListeners } from 'node:events';
import type { Services } from '../services.js';
import type { DeliveryEntity } from './delivery.entity.js';
import { LOGOUT, logoutMessage } from './logout-notices.js';
import { post } from './post.js';
import { claimDue, receiversToVisit, recordAttempts, type Attempt } from './queue.js';
import { webhookMessage } from './webhook-message.js';

/** To one receiver, from one node. */
const AT_ONCE = 8;
const LONGEST_ERROR = 500;

/** Sends what is due. Each receiver has a lane of its own, so that a slow one delays no other. */
export class Courier {
  private readonly lanes = new Map<string, Promise<void>>();
  private readonly stopping = new AbortController();

  constructor(private readonly services: Services) {
    setMaxListeners(0, this.stopping.signal);
    services.onClose(async () => {
      this.stopping.abort();
      await Promise.all(this.lanes.values());
    });
  }

  /** Opens the lanes that have work, and does not wait for them. */
  async dispatch(): Promise<void> {
    const { database, log } = this.services;
    for (const receiverId of await receiversToVisit(database)) {
      if (this.lanes.has(receiverId)) continue;
      const lane = this.drain(receiverId)
        .catch((err: unknown) => log.warn({ err, receiverId }, 'delivering failed'))
        .finally(() => this.lanes.delete(receiverId));
      this.lanes.set(receiverId, lane);
    }
  }

  private async drain(receiverId: string): Promise<void> {
    const { database } = this.services;
    while (!this.stopping.signal.aborted) {
      const claimed = await claimDue(database, receiverId, AT_ONCE);
      if (claimed.length === 0) return;
      const attempts = await Promise.all(claimed.map((delivery) => this.attempt(delivery)));
      await recordAttempts(database, attempts);
      // A receiver that is down is not worth its whole backlog: wait for the next dispatch.
      if (attempts.every(({ error }) => error !== null)) return;
    }
  }

  private async attempt(delivery: DeliveryEntity): Promise<Attempt> {
    let { url } = delivery;
    try {
      const compose = delivery.type === LOGOUT ? logoutMessage : webhookMessage;
      const message = await compose(this.services, delivery);
      url = message.url;
      const responseStatus = await post(message, this.stopping.signal);
      return { delivery, url, responseStatus, error: errorOf(responseStatus) };
    } catch (failure) {
      const { message, code } = failure as NodeJS.ErrnoException;
      const error = (message || code || 'The request failed.').slice(0, LONGEST_ERROR);
      return { delivery, url, responseStatus: null, error };
    }
  }
}

function errorOf(status: number): string | null {
  if (status >= 200 && status < 300) return null;
  const hint = status >= 300 && status < 400 ? ' Redirects are not followed.' : '';
  return `The receiver answered ${status}.${hint}`;
}
