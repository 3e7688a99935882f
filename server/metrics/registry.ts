import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { Decisions } from '../authorization/decisions.js';
import { KINDS } from '../decision/records.js';
import { FastPath } from '../fast-path/fast-path.js';
import { RequestLog } from '../http/request-log.js';
import type { Services } from '../services.js';

const SECONDS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30];

/** docs/deployment.md lists these. No label takes its value from a request. */
export function createRegistry(services: Services): Registry {
  const { database, policies } = services;
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });

  new Counter({
    name: 'doorward_decisions_total',
    help: 'Decisions, by reason.',
    labelNames: ['reason'],
    registers,
    collect() {
      this.reset();
      for (const [reason, count] of services.get(Decisions).tally) this.inc({ reason }, count);
    },
  });
  new Counter({
    name: 'doorward_sql_statements_total',
    help: 'SQL statements run.',
    registers,
    collect() {
      this.reset();
      this.inc(database.statementCount);
    },
  });
  new Counter({
    name: 'doorward_query_compilations_total',
    help: 'Wordings of the decision queries that were compiled for the fast path.',
    registers,
    collect() {
      this.reset();
      this.inc(services.get(FastPath).queries.compilations);
    },
  });
  new Gauge({
    name: 'doorward_query_shapes',
    help: 'Wordings of the decision queries that are remembered.',
    registers,
    collect() {
      this.set(services.get(FastPath).queries.size);
    },
  });
  new Gauge({
    name: 'doorward_policy_revision',
    help: 'The revision of the policy that this node holds.',
    registers,
    collect() {
      this.set(policies.revision);
    },
  });
  new Gauge({
    name: 'doorward_policy_records',
    help: 'Records in the policy, by kind.',
    labelNames: ['kind'],
    registers,
    collect() {
      for (const kind of KINDS) this.set({ kind }, policies.current.table(kind).size);
    },
  });
  const durations = new Histogram({
    name: 'doorward_http_request_duration_seconds',
    help: 'The time taken to answer a request, by route and status.',
    labelNames: ['route', 'status'],
    buckets: SECONDS,
    registers,
  });
  services.get(RequestLog).onAnswer = ({ route, status, milliseconds }) =>
    durations.observe({ route, status }, milliseconds / 1000);
  return registry;
}
