import { Decisions } from '../authorization/decisions.js';
import type { Feature } from '../feature.js';
import { WritePayloadResolver } from '../graphql/payload.resolver.js';
import { deleteRows } from '../storage/bulk.js';
import { ExplainResolver } from './explain.resolver.js';
import { FindingsResolver } from './findings.resolver.js';
import { MenuResolver } from './menu.resolver.js';
import { UnmatchedRequestEntity } from './unmatched-request.entity.js';
import { UnmatchedRequests } from './unmatched-requests.js';
import { UnmatchedRequestsResolver } from './unmatched-requests.resolver.js';
import { WhoCanResolver } from './who-can.resolver.js';

const FLUSH_INTERVAL = 3000;

export const insight: Feature = {
  resolvers: [
    WritePayloadResolver,
    ExplainResolver,
    MenuResolver,
    WhoCanResolver,
    FindingsResolver,
    UnmatchedRequestsResolver,
  ],
  start(services) {
    const unmatched = services.get(UnmatchedRequests);
    services.get(Decisions).onUnmatched = (request) => unmatched.note(request);
    services.every(FLUSH_INTERVAL, 'storing unmatched requests', () => unmatched.flush());
  },
  async inTransaction({ records }, transaction) {
    const deleted = records.application.filter(({ after }) => !after).map(({ id }) => id);
    await deleteRows(transaction, UnmatchedRequestEntity, 'applicationId', deleted);
  },
};
