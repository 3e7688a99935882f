import type { Feature } from '../feature.js';
import { SIGN_IN_PATH } from './destination.js';
import { EndedSignIns, idsWithEndedTokens } from './ended-sign-ins.js';
import { servePages } from './pages/serve-pages.js';
import { PreviewResolver } from './preview.resolver.js';
import { SignInFlow } from './sign-in-flow.js';
import { SignInResolver, UserSignInsResolver } from './sign-in.resolver.js';
import { sweepSignIns } from './sweep-sign-ins.js';

const MINUTE = 60_000;

export const signIns: Feature = {
  resolvers: [SignInResolver, UserSignInsResolver, PreviewResolver],
  inTransaction: (write, transaction, services) =>
    services.get(EndedSignIns).endOutdated(transaction, write),
  async afterCommit({ records }, services) {
    const ended = idsWithEndedTokens([...records.user, ...records.application]);
    if (ended.length > 0) await services.get(EndedSignIns).settle();
  },
  async start(services) {
    const endings = services.get(EndedSignIns);
    await endings.settle();
    services.every(MINUTE, 'settling ended sign-ins', () => endings.settle());
    services.every(10 * MINUTE, 'sweeping sign-ins', () => sweepSignIns(services));
  },
  async routes(app, services) {
    const pages = await servePages(app, services);
    pages.get(SIGN_IN_PATH, (visit) => new SignInFlow(visit).show());
    pages.form(SIGN_IN_PATH, (visit) => new SignInFlow(visit).submit());
  },
};
