import express, { Router } from 'express';
import { randomUUID } from 'node:crypto';
import { type Amount, customers, deals, STAGES, type Summary } from './records.js';

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const pipeline = (): Amount[] =>
  STAGES.map((label) => ({
    label,
    value: sum(deals.filter(({ stage }) => stage === label).map(({ value }) => value)),
  }));

/** No route here checks a permission: the guard in front of them does. */
export const api = Router().use(express.json());

api.get('/health', (_request, response) => response.json({ healthy: true }));

api.get('/summary', (_request, response) =>
  response.json({
    customers: customers.length,
    revenue: sum(customers.map(({ revenue }) => revenue)),
    openDeals: deals.filter(({ stage }) => stage !== 'Won').length,
    pipeline: pipeline(),
  } satisfies Summary),
);

api.get('/customers', (_request, response) => response.json(customers));

api.get('/customers/export', (_request, response) =>
  response.attachment('customers.json').json(customers),
);

api.post('/customers', (request, response) => {
  const { name, city } = request.body ?? {};
  if (![name, city].every((text) => typeof text === 'string' && text.trim() !== '')) {
    return response.status(400).json({ message: 'A customer needs a name and a city.' });
  }
  const addedBy = request.subject?.username ?? 'a machine';
  const customer = { id: randomUUID(), name, city, revenue: 0, addedBy };
  customers.unshift(customer);
  response.status(201).json(customer);
});

api.delete('/customers/:id', (request, response) => {
  const index = customers.findIndex(({ id }) => id === request.params.id);
  if (index < 0) return response.status(404).json({ message: 'There is no such customer.' });
  response.json(customers.splice(index, 1)[0]);
});

api.get('/deals', (_request, response) => response.json(deals));

api.post('/deals/:id/advance', (request, response) => {
  const deal = deals.find(({ id }) => id === request.params.id);
  if (!deal) return response.status(404).json({ message: 'There is no such deal.' });
  deal.stage = STAGES[STAGES.indexOf(deal.stage) + 1] ?? deal.stage;
  response.json(deal);
});

api.get('/forecast', (_request, response) =>
  response.json(
    deals.map(({ title, customer, value, stage }) => ({
      label: `${title}, ${customer}`,
      value: (value * (STAGES.indexOf(stage) + 1)) / STAGES.length,
    })),
  ),
);
