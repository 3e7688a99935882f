import { grantsOf } from './grants.js';
import { pageIndexOf, type PageIndex } from './page-index.js';
import type { Policy } from './policy.js';
import type { PermissionRecord } from './records.js';

/** What a set of permissions shows of one application. */
export interface Sight {
  readonly pages: PageIndex;
  readonly grantedPageIds: ReadonlySet<string>;
  /** The granted pages, and their ancestors as containers. */
  readonly visiblePageIds: ReadonlySet<string>;
  readonly buttonIds: ReadonlySet<string>;
}

export function sightOf(
  policy: Policy,
  applicationId: string,
  permissions: Iterable<PermissionRecord>,
): Sight {
  const pages = pageIndexOf(policy, applicationId);
  const grantedPageIds = new Set<string>();
  const visiblePageIds = new Set<string>();
  const buttonIds = new Set<string>();
  for (const permission of permissions) {
    const grants = grantsOf(policy, permission);
    for (const id of grants.pageIds) grantedPageIds.add(id);
    for (const id of grants.buttonIds) buttonIds.add(id);
  }
  for (const id of grantedPageIds) {
    let node = pages.tree.nodes.get(id) ?? null;
    for (; node && !visiblePageIds.has(node.page.id); node = node.parent) {
      visiblePageIds.add(node.page.id);
    }
  }
  return { pages, grantedPageIds, visiblePageIds, buttonIds };
}
