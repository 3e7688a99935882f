import DataLoader from 'dataloader';
import { GraphQLError } from 'graphql';
import { Viewer } from '../administration/viewer.js';
import type { Policy } from '../decision/policy.js';
import type { Kind, Records } from '../decision/records.js';
import { Lookup } from '../policy/lookup.js';
import { recordsOf, sortedByName } from '../policy/names.js';
import type { Services } from '../services.js';
import type { Draft } from '../writes/draft.js';
import type { Actor } from '../writes/write.js';
import { LIMITS } from './limits.js';
import type { WriteOutcome } from './payload.js';
import { demand, type Requirement } from './requires.js';

export type RequestOrigin = Pick<Actor, 'address' | 'requestId'>;

/** What the resolvers of one request share. */
export class Context {
  /** The snapshot that fields are read from. Under a payload, it is the policy after the write. */
  policy: Policy;
  private mutation: { name: string; requirement: Requirement | undefined } | undefined;
  private loaders: Map<string, DataLoader<string, unknown>> | undefined;
  private objectCount = 0;

  constructor(
    readonly services: Services,
    public viewer: Viewer,
    readonly origin: RequestOrigin,
  ) {
    this.policy = viewer.policy;
  }

  get lookup(): Lookup {
    return new Lookup(this.policy, this.viewer.sees);
  }

  get actor(): Actor {
    return { ...identityOf(this.viewer), ...this.origin };
  }

  /** Those of the records with these ids that the viewer may see, sorted by name. */
  visible<K extends Kind>(kind: K, ids: Iterable<string>): Records[K][] {
    return recordsOf(this.policy, kind, ids).filter((record) => this.viewer.sees(kind, record));
  }

  /** All records of a kind that the viewer may see, sorted by name. */
  allVisible<K extends Kind>(kind: K): Records[K][] {
    const records = [...this.policy.table(kind).values()];
    return sortedByName(
      this.policy,
      kind,
      records.filter((record) => this.viewer.sees(kind, record)),
    );
  }

  /** A record that another one names, and that therefore exists. */
  linked<K extends Kind>(kind: K, id: string): Records[K] {
    const record = this.policy.table(kind).get(id);
    if (!record) throw new Error(`The policy has no ${kind} ${id}.`);
    return record;
  }

  /** The request's DataLoader called `name`, for a relation that lives in SQL. */
  loader<V>(name: string, batch: (ids: readonly string[]) => Promise<V[]>): DataLoader<string, V> {
    this.loaders ??= new Map();
    if (!this.loaders.has(name)) {
      this.loaders.set(name, new DataLoader(batch, { maxBatchSize: LIMITS.pageSize }));
    }
    return this.loaders.get(name) as DataLoader<string, V>;
  }

  countObjects(count: number): void {
    this.objectCount += count;
    if (this.objectCount <= LIMITS.objects) return;
    throw new GraphQLError(`The answer would hold more than ${LIMITS.objects} objects.`, {
      extensions: { code: 'QUERY_TOO_COMPLEX' },
    });
  }

  /** Each mutation of a request starts from what the earlier ones really left. */
  beginMutation(name: string, requirement: Requirement | undefined): void {
    this.viewer = new Viewer(this.services.policies.current, this.viewer.principal);
    this.policy = this.viewer.policy;
    this.loaders = undefined;
    this.mutation = { name, requirement };
    demand(this.viewer, requirement, name);
  }

  /** Runs `edit` as this mutation's write, and returns its payload. */
  async write<T extends object>(
    { dryRun }: { dryRun?: boolean | null },
    edit: (draft: Draft) => T | Promise<T>,
  ): Promise<T & WriteOutcome> {
    if (!this.mutation) throw new Error('Only a mutation can write.');
    const { name, requirement } = this.mutation;
    const admit = (policy: Policy): Viewer => {
      const viewer = new Viewer(policy, this.viewer.principal);
      demand(viewer, requirement, name);
      return viewer;
    };
    const request = { action: name, actor: this.actor, dryRun: dryRun ?? false, admit };
    const { write, result } = await this.services.writer.write(request, edit);
    this.policy = write.after;
    return { ...result, errors: [], changes: write.changes, write };
  }
}

function identityOf({ policy, principal }: Viewer): Pick<Actor, 'type' | 'id' | 'name'> {
  if (principal.kind === 'anonymous') return { type: 'ANONYMOUS', id: null, name: 'anonymous' };
  if (principal.kind === 'apiKey') {
    const id = principal.apiKeyId;
    return { type: 'API_KEY', id, name: policy.table('apiKey').get(id)?.name ?? id };
  }
  if (principal.kind === 'token' && principal.userId !== null) {
    const id = principal.userId;
    return { type: 'USER', id, name: policy.table('user').get(id)?.username ?? id };
  }
  const id = principal.applicationId;
  return { type: 'APPLICATION', id, name: policy.table('application').get(id)?.code ?? id };
}
