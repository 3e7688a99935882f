import type { Feature } from '../feature.js';
import { servePages } from '../sign-ins/pages/serve-pages.js';
import { deleteRows } from '../storage/bulk.js';
import { deleteExpired } from '../storage/delete-expired.js';
import { accountRoutes } from './account-routes.js';
import { PasswordLinkEntity, RecoveryCodeEntity, TotpStepEntity } from './account.entity.js';
import { AccountResolver } from './account.resolver.js';
import { passwordLinkRoutes } from './password-link-routes.js';

const HOUR = 3_600_000;

export const accounts: Feature = {
  resolvers: [AccountResolver],
  async inTransaction({ records }, transaction) {
    const unenrolled = records.user
      .filter(({ before, after }) => before?.totpSecret && !after?.totpSecret)
      .map(({ id }) => id);
    await deleteRows(transaction, TotpStepEntity, 'userId', unenrolled);
    await deleteRows(transaction, RecoveryCodeEntity, 'userId', unenrolled);
    // A link may lie in the mailbox that the user has just lost.
    const moved = records.user
      .filter(({ before, after }) => before?.email && before.email !== after?.email)
      .map(({ id }) => id);
    await deleteRows(transaction, PasswordLinkEntity, 'userId', moved);
  },
  start(services) {
    services.every(HOUR, 'sweeping password links', () =>
      deleteExpired(services.database, PasswordLinkEntity, 'hash'),
    );
  },
  async routes(app, services) {
    const pages = await servePages(app, services);
    accountRoutes(pages);
    passwordLinkRoutes(pages);
  },
};
