import { rootOf } from '../decision/keys.js';
import { memo } from '../decision/memo.js';
import { buildPageTree, type PageTree } from '../decision/page-paths.js';
import type { Policy, PolicyView } from '../decision/policy.js';
import type { ButtonRecord, PageRecord } from '../decision/records.js';
import { compareText } from '../decision/rule-order.js';
import { checkTree } from '../policy/tree-shape.js';
import type { Draft } from '../writes/draft.js';
import type { Write } from '../writes/write.js';

const treeOf = memo(buildPageTree);

export const pageTreeOf = (policy: Policy, applicationId: string): PageTree =>
  treeOf(policy.table('page').of(applicationId));

/** The pages under `parentId`, or with null the top-level ones, in order. */
export function childPages(
  policy: PolicyView,
  applicationId: string,
  parentId: string | null,
): PageRecord[] {
  const children = policy.table('page').of(parentId ?? rootOf(applicationId));
  return [...children.values()].sort(
    (a, b) => a.position - b.position || compareText(a.key, b.key),
  );
}

export function buttonsOf(policy: PolicyView, pageId: string): ButtonRecord[] {
  const buttons = policy.table('button').of(pageId);
  return [...buttons.values()].sort(
    (a, b) => a.position - b.position || compareText(a.code, b.code),
  );
}

/** Puts the page under `parentId` at `index` among its siblings; by default, last. */
export function placePage(
  draft: Draft,
  page: PageRecord,
  parentId: string | null,
  index = Infinity,
): PageRecord {
  const siblings = childPages(draft, page.applicationId, parentId).filter(
    ({ id }) => id !== page.id,
  );
  const place = Math.min(index, siblings.length);
  const position = (siblings[place - 1]?.position ?? -1) + 1;
  // Later siblings shift only as far as needed, since each shift is a change that someone reviews.
  let taken = position;
  for (const sibling of siblings.slice(place)) {
    if (sibling.position > taken) break;
    draft.update('page', sibling.id, { position: ++taken });
  }
  return draft.update('page', page.id, { parentId, position });
}

export function checkPageTrees({ records, after }: Write): void {
  const moved = records.page.filter((change) => change.before?.parentId !== change.after?.parentId);
  const pages = after.table('page');
  for (const applicationId of new Set(
    moved.flatMap((change) => change.after?.applicationId ?? []),
  )) {
    checkTree(
      pages.of(applicationId).values(),
      (id) => pages.get(id),
      (page) => page.key,
    );
  }
}
