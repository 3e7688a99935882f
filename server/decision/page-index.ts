import { addTo } from './lists-by-key.js';
import { memo } from './memo.js';
import { buildPageTree, isExternalUrl, type PageNode, type PageTree } from './page-paths.js';
import type { Policy } from './policy.js';
import type { PageRecord } from './records.js';
import { MAX_PATH_LENGTH, withoutQuery } from './request-path.js';
import { compileRoute, hasParameters, type RouteMatcher } from './route-matcher.js';
import { compareText } from './rule-order.js';

function decoded(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

/** An application's page tree, with the ways in which a front end refers to a page. */
export class PageIndex {
  readonly tree: PageTree;
  private readonly byKey = new Map<string, PageNode[]>();
  private readonly byName = new Map<string, PageNode[]>();
  private readonly byPath = new Map<string, PageNode[]>();
  private readonly byLowerCasePath = new Map<string, PageNode[]>();
  private readonly withParameters: { route: RouteMatcher; node: PageNode }[] = [];

  constructor(pages: ReadonlyMap<string, PageRecord>) {
    this.tree = buildPageTree(pages);
    for (const node of this.tree.nodes.values()) {
      addTo(this.byKey, node.page.key, node);
      if (node.page.name !== null) addTo(this.byName, node.page.name, node);
      if (node.fullPath === null) continue;
      addTo(this.byPath, node.fullPath, node);
      if (isExternalUrl(node.fullPath)) continue;
      addTo(this.byLowerCasePath, decoded(node.fullPath).toLowerCase(), node);
      const route = hasParameters(node.fullPath) ? compileRoute(node.fullPath) : null;
      if (route) this.withParameters.push({ route, node });
    }
    this.withParameters.sort((a, b) => compareText(a.route.rank, b.route.rank));
  }

  /** The page with this key, or else the pages at this URL path. */
  find(keyOrPath: string): readonly PageNode[] {
    return this.byKey.get(keyOrPath) ?? this.at(keyOrPath);
  }

  named(name: string): readonly PageNode[] {
    return this.byName.get(name) ?? this.byKey.get(name) ?? [];
  }

  /** The pages whose full path is this very text. */
  declaredAt(fullPath: string): readonly PageNode[] {
    return this.byPath.get(fullPath) ?? [];
  }

  /** What a router shows at a URL path. A layout and its index page share one. */
  at(url: string): readonly PageNode[] {
    const declared = this.byPath.get(url);
    if (declared) return declared;
    const bare = withoutQuery(url.replace(/^\/?#!?(?=\/)/, ''));
    if (!bare.startsWith('/') || bare.length > MAX_PATH_LENGTH) return [];
    const path = decoded(bare).replace(/\/$/, '');
    const literal =
      this.byPath.get(path || '/') ?? this.byLowerCasePath.get(path.toLowerCase() || '/');
    if (literal) return literal;
    const best = this.withParameters.find(({ route }) => route.matches(path));
    if (!best) return [];
    return this.withParameters
      .filter(({ route }) => route.rank === best.route.rank && route.matches(path))
      .map(({ node }) => node);
  }
}

const indexOf = memo((pages: ReadonlyMap<string, PageRecord>) => new PageIndex(pages));

export function pageIndexOf(policy: Policy, applicationId: string): PageIndex {
  return indexOf(policy.table('page').of(applicationId));
}
