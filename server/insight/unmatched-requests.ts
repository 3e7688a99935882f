import { createHash } from 'node:crypto';
import { Mutex } from 'async-mutex';
import type { EntityManager } from 'typeorm';
import { DAY } from '../audit/sign-in-activity.js';
import { applicationAt } from '../authorization/decisions.js';
import { decide, type DecisionRequest } from '../decision/decide.js';
import { readMethod } from '../decision/matching-rules.js';
import type { Policy } from '../decision/policy.js';
import type { ApplicationRecord } from '../decision/records.js';
import { readPath, withoutQuery } from '../decision/request-path.js';
import type { Services } from '../services.js';
import { chunksOf, deleteRows, placeholders } from '../storage/bulk.js';
import { suggestPattern } from './suggest-pattern.js';
import { UnmatchedRequestEntity } from './unmatched-request.entity.js';

/** For each application, in memory between flushes and in the store. */
export const MOST_UNMATCHED = 200;
export const UNMATCHED_DAYS = 30;
const LONGEST_PATH = 500;
const LONGEST_METHOD = 32;

const COLUMNS = ['id', 'applicationId', 'method', 'pattern', 'path', 'hits', 'lastSeenAt'] as const;
const ON_REPEAT = {
  sqlite:
    'ON CONFLICT (id) DO UPDATE SET hits = hits + excluded.hits, path = excluded.path, lastSeenAt = excluded.lastSeenAt',
  mysql:
    'ON DUPLICATE KEY UPDATE hits = hits + VALUES(hits), path = VALUES(path), lastSeenAt = VALUES(lastSeenAt)',
};

/** Hits by `METHOD path`. */
type Counts = Map<string, number>;

function rowsOf(applicationId: string, counts: Counts): UnmatchedRequestEntity[] {
  const rows = new Map<string, UnmatchedRequestEntity>();
  const lastSeenAt = Date.now();
  for (const [request, count] of counts) {
    const space = request.indexOf(' ');
    const [method, path] = [request.slice(0, space), request.slice(space + 1)];
    const read = readPath(path);
    if ('problem' in read) continue;
    const pattern = suggestPattern(read.segments);
    const id = createHash('sha256').update(`${applicationId} ${method} ${pattern}`).digest('hex');
    const hits = count + (rows.get(id)?.hits ?? 0);
    rows.set(id, { id, applicationId, method, pattern, path, hits, lastSeenAt });
  }
  // One order on every node keeps their transactions from deadlocking.
  return [...rows.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** Notes requests that matched no rule in memory, and shares them through SQL now and then. */
export class UnmatchedRequests {
  private pending = new Map<string, Counts>();
  private readonly flushes = new Mutex();

  constructor(private readonly services: Services) {}

  /** Runs on the hot path, and only for the `resourceId` of an application that exists. */
  note(request: DecisionRequest): void {
    const [method, path] = [readMethod(request.method), withoutQuery(request.path)];
    if (method === null || method.length > LONGEST_METHOD || path.length > LONGEST_PATH) return;
    let counts = this.pending.get(request.resourceId);
    if (!counts) this.pending.set(request.resourceId, (counts = new Map<string, number>()));
    const key = `${method} ${path}`;
    const count = counts.get(key);
    if (count !== undefined || counts.size < MOST_UNMATCHED) counts.set(key, (count ?? 0) + 1);
  }

  flush(): Promise<void> {
    return this.flushes.runExclusive(async () => {
      const { database, policies } = this.services;
      const { pending } = this;
      this.pending = new Map();
      for (const [resourceId, counts] of pending) {
        const id = applicationAt(policies.current, resourceId)?.id;
        if (id) await database.transaction((transaction) => this.store(transaction, id, counts));
      }
    });
  }

  /** Newest first, without those that a rule matches by now. */
  async list(
    policy: Policy,
    applications: readonly ApplicationRecord[],
  ): Promise<UnmatchedRequestEntity[]> {
    await this.flush();
    const now = Date.now();
    const resourceIds = new Map(applications.map(({ id, resourceId }) => [id, resourceId]));
    if (resourceIds.size === 0) return [];
    const rows = await this.services.database.reader.query<UnmatchedRequestEntity[]>(
      `SELECT * FROM unmatched_requests WHERE applicationId IN ${placeholders(resourceIds.size)} AND lastSeenAt > ? ORDER BY lastSeenAt DESC, hits DESC, id`,
      [...resourceIds.keys(), now - UNMATCHED_DAYS * DAY],
    );
    return rows.filter(({ applicationId, method, path }) => {
      const request = { resourceId: resourceIds.get(applicationId) ?? '', method, path };
      return decide(policy, request, { kind: 'nobody' }, now).reason === 'NO_MATCHING_RULE';
    });
  }

  private async store(
    transaction: EntityManager,
    applicationId: string,
    counts: Counts,
  ): Promise<void> {
    for (const rows of chunksOf(rowsOf(applicationId, counts))) {
      const tuples = rows.map(() => placeholders(COLUMNS.length)).join();
      await transaction.query(
        `INSERT INTO unmatched_requests (${COLUMNS.join()}) VALUES ${tuples} ${ON_REPEAT[this.services.database.dialect]}`,
        rows.flatMap((row) => COLUMNS.map((column) => row[column])),
      );
    }
    const kept = await transaction.query<{ id: string }[]>(
      'SELECT id FROM unmatched_requests WHERE applicationId = ? ORDER BY lastSeenAt DESC, hits DESC, id',
      [applicationId],
    );
    const surplus = kept.slice(MOST_UNMATCHED).map(({ id }) => id);
    await deleteRows(transaction, UnmatchedRequestEntity, 'id', surplus);
  }
}
