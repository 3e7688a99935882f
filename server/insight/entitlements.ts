import { usablePermissions } from '../decision/access.js';
import { mayEnter } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import type { ApplicationRecord, UserRecord } from '../decision/records.js';
import { trieOf } from '../decision/rule-trie.js';
import { sightOf } from '../decision/sight.js';
import { recordsOf, sortedByName } from '../policy/names.js';
import { isWithinReach, itemOf, reasonFor, type Item } from './items.js';

/** All that a user has in an application, apart from what is open to people who never sign in. */
export function entitlementsOf(
  policy: Policy,
  application: ApplicationRecord,
  user: UserRecord,
  now: number,
): Item[] {
  if (!mayEnter(policy, application, user, now)) return [];
  const held = usablePermissions(policy, application, user, now);
  const sight = sightOf(policy, application.id, held);
  const caller = { kind: 'user', name: user.id } as const;
  return [
    ...sortedByName(policy, 'permission', held).map((record) => itemOf('permission', record)),
    ...[...sight.pages.tree.nodes.values()]
      .filter(({ page }) => sight.visiblePageIds.has(page.id))
      .map(({ page }) => itemOf('page', page)),
    ...recordsOf(policy, 'button', sight.buttonIds).map((record) => itemOf('button', record)),
    ...[...trieOf(policy.table('apiRule').of(application.id)).rules.values()]
      .filter(({ authType }) => authType !== 'ANONYMOUS')
      .map(({ rule }) => itemOf('apiRule', rule))
      .filter((item) => isWithinReach(reasonFor(policy, item, caller, now))),
  ];
}
