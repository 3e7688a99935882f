import type { FastifyInstance } from 'fastify';
import { invoices, payouts } from './records.js';

interface ById {
  Params: { id: string };
}

function find<Item extends { id: string }>(items: Item[], id: string): Item {
  const item = items.find((candidate) => candidate.id === id);
  if (!item) throw Object.assign(new Error(`There is no number ${id}.`), { statusCode: 404 });
  return item;
}

/** No route here checks a permission: the guard in front of them does. */
export function addApiRoutes(api: FastifyInstance): void {
  api.get('/invoices', async () => invoices);
  api.get<ById>('/invoices/:id', async ({ params }) => find(invoices, params.id));
  api.post<ById>('/invoices/:id/settle', async ({ params }) =>
    Object.assign(find(invoices, params.id), { status: 'Paid' }),
  );
  api.post<ById>('/invoices/:id/void', async ({ params }) =>
    Object.assign(find(invoices, params.id), { status: 'Void' }),
  );
  api.get('/payouts', async () => payouts);
  api.post<ById>('/payouts/:id/approve', async ({ params, subject }) =>
    Object.assign(find(payouts, params.id), { status: 'Approved', approvedBy: subject?.username }),
  );
}
