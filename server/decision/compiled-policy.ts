import { GrantTable } from './grant-table.js';
import { resourceKey } from './keys.js';
import { memo, memoPair } from './memo.js';
import type { Policy } from './policy.js';
import type { ApplicationRecord } from './records.js';
import { roleReachesOf, type RoleReaches } from './role-reach.js';
import { trieOf, type RuleTrie } from './rule-trie.js';
import { UserStandings } from './user-standings.js';

export interface CompiledApplication {
  readonly application: ApplicationRecord;
  readonly trie: RuleTrie;
  readonly grants: GrantTable;
}

/** A grant table lasts as long as the roles, permissions, rules and buttons that it came from. */
const grantTablesOf = memoPair(
  (_roles: RoleReaches, _trie: RuleTrie) => new WeakMap<object, GrantTable>(),
);

/** The way from one snapshot to what has been compiled from its parts, perhaps for an earlier one. */
export class CompiledPolicy {
  readonly users: UserStandings;
  private readonly applications = new Map<string, CompiledApplication>();

  constructor(readonly policy: Policy) {
    this.users = new UserStandings(policy);
  }

  application(resourceId: string): CompiledApplication | undefined {
    const known = this.applications.get(resourceId);
    if (known) return known;
    const application = this.policy.table('application').find(resourceKey(resourceId));
    if (application?.resourceId !== resourceId) return undefined;
    const compiled = this.compile(application);
    this.applications.set(application.resourceId, compiled);
    return compiled;
  }

  private compile(application: ApplicationRecord): CompiledApplication {
    const { policy } = this;
    const trie = trieOf(policy.table('apiRule').of(application.id));
    const tables = grantTablesOf(roleReachesOf(policy), trie);
    const buttons = policy.table('button').of(application.id);
    const grants =
      tables.get(buttons) ??
      new GrantTable(trie, policy.table('permission').of(application.id), buttons);
    tables.set(buttons, grants);
    return { application, trie, grants };
  }
}

export const compiledOf = memo((policy: Policy) => new CompiledPolicy(policy));
