import { addTo } from './lists-by-key.js';
import type { PolicyView } from './policy.js';
import type { PageRecord } from './records.js';

export const isExternalUrl = (path: string): boolean =>
  /^(?:[a-z][a-z\d+.-]*:\/\/|\/\/|mailto:|tel:)/i.test(path);

/**
 * A page's path from the root, as front-end routers work it out. A page without a path has none;
 * its children take the full path of the nearest ancestor that has one.
 */
export function joinPagePath(parentFullPath: string | null, path: string | null): string | null {
  if (path === null || isExternalUrl(path)) return path;
  const base =
    path.startsWith('/') || parentFullPath === null || isExternalUrl(parentFullPath)
      ? ''
      : parentFullPath;
  const segments: string[] = [];
  for (const segment of `${base}/${path}`.split('/')) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return `/${segments.join('/')}`;
}

export interface PageNode {
  readonly page: PageRecord;
  readonly parent: PageNode | null;
  readonly fullPath: string | null;
  /** The full path of the nearest ancestor that has one. */
  readonly basePath: string | null;
  readonly children: readonly PageNode[];
}

export interface PageTree {
  readonly roots: readonly PageNode[];
  /** By page id, in menu order: a page, its descendants, then its next sibling. */
  readonly nodes: ReadonlyMap<string, PageNode>;
}

export function buildPageTree(pages: ReadonlyMap<string, PageRecord>): PageTree {
  const byParent = new Map<string | null, PageRecord[]>();
  for (const page of pages.values()) addTo(byParent, page.parentId, page);
  const nodes = new Map<string, PageNode>();
  const childrenOf = (parent: PageNode | null): PageNode[] =>
    (byParent.get(parent?.page.id ?? null) ?? [])
      .sort((a, b) => a.position - b.position || (a.key < b.key ? -1 : 1))
      .map((page) => {
        const basePath = parent?.fullPath ?? parent?.basePath ?? null;
        const fullPath = joinPagePath(basePath, page.path);
        const node = { page, parent, basePath, fullPath, children: [] as PageNode[] };
        nodes.set(page.id, node);
        node.children = childrenOf(node);
        return node;
      });
  return { roots: childrenOf(null), nodes };
}

/** By page id, in menu order. */
export function fullPaths(
  policy: PolicyView,
  applicationId: string,
): ReadonlyMap<string, string | null> {
  const { nodes } = buildPageTree(policy.table('page').of(applicationId));
  return new Map([...nodes].map(([id, node]) => [id, node.fullPath]));
}
