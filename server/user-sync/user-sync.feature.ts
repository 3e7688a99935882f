import type { Feature } from '../feature.js';
import { ApplicationUserResolver } from './application-user.resolver.js';
import { reportPassedDates, reportWrite } from './report-changes.js';
import { dropWebhooksOfDeletedApplications } from './save-webhook.js';
import { WebhookResolver } from './webhook.resolver.js';

const CLOCK_INTERVAL = 1000;

export const userSync: Feature = {
  resolvers: [ApplicationUserResolver, WebhookResolver],
  async inTransaction(write, transaction) {
    await dropWebhooksOfDeletedApplications(write, transaction);
    await reportWrite(write, transaction);
  },
  start(services) {
    services.every(CLOCK_INTERVAL, 'reporting dated assignments', () =>
      reportPassedDates(services),
    );
  },
};
