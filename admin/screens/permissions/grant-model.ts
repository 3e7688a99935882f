import type { CellEdit, Column, Grant } from '../../matrix/edits';
import { flattenRows, grouped, type Row, type RowNode } from '../../matrix/rows';
import type { Implication } from '../../matrix/sheet';

export interface Button {
  key: string;
  code: string;
  description: string | null;
  apiRules: readonly { key: string }[];
}

export interface Page {
  key: string;
  title: string;
  fullPath: string | null;
  component: string | null;
  redirect: string | null;
  parent: { key: string } | null;
  buttons: readonly Button[];
}

export interface ApiRule {
  key: string;
  method: string;
  pattern: string;
  description: string | null;
  authType: 'ANONYMOUS' | 'AUTHENTICATED' | 'PERMISSION' | 'DENY';
}

export interface Permission extends Omit<Column, 'grants'> {
  grantKeys: Record<'pages' | 'buttons' | 'apiRules' | 'mfaApiRules', readonly string[]>;
}

export type GrantItem =
  | { kind: 'container' | 'page' | 'itself'; page: Page }
  | { kind: 'button'; button: Button }
  | { kind: 'prefix' }
  | { kind: 'apiRule'; rule: ApiRule };

type Node = RowNode<GrantItem>;
type IsGranted = (rowId: string) => boolean;

const rowId = (kind: 'page' | 'button' | 'apiRule', key: string) => `${kind}:${key}`;

export function columnOf({ grantKeys, ...permission }: Permission): Column {
  const grants = new Map<string, Grant>();
  for (const key of grantKeys.pages) grants.set(rowId('page', key), 'ANY');
  for (const key of grantKeys.buttons) grants.set(rowId('button', key), 'ANY');
  for (const key of grantKeys.apiRules) grants.set(rowId('apiRule', key), 'ANY');
  for (const key of grantKeys.mfaApiRules) grants.set(rowId('apiRule', key), 'MFA');
  return { ...permission, grants };
}

/** A page with pages under it only sums them up. If it is a screen too, that gets a row of its own. */
function pageNodes(
  pages: readonly Page[],
  isGranted: IsGranted,
  itself: (title: string) => string,
): Node[] {
  const childrenOf = grouped(pages, (page) => page.parent?.key);
  function nodeOf(page: Page): Node {
    const keywords = `${page.key} ${page.fullPath ?? ''}`;
    const buttons = page.buttons.map((button): Node => ({
      id: rowId('button', button.key),
      name: `${page.title} › ${button.description ?? button.code}`,
      keywords: button.key,
      grantable: true,
      item: { kind: 'button', button },
    }));
    const own = { id: rowId('page', page.key), keywords, grantable: true, children: buttons };
    const children = childrenOf.get(page.key)?.map(nodeOf);
    if (!children) return { ...own, name: page.title, item: { kind: 'page', page } };
    if (buttons.length > 0 || (page.component && !page.redirect) || isGranted(own.id)) {
      children.unshift({ ...own, name: itself(page.title), item: { kind: 'itself', page } });
    }
    const item = { kind: 'container', page } as const;
    return {
      id: `container:${page.key}`,
      name: page.title,
      keywords,
      grantable: false,
      item,
      children,
    };
  }
  return childrenOf.get(undefined)?.map(nodeOf) ?? [];
}

/** Rules by path, under the first segment in which the paths differ. */
function ruleNodes(rules: readonly ApiRule[], isGranted: IsGranted): Node[] {
  const nodeOf = (rule: ApiRule): Node => ({
    id: rowId('apiRule', rule.key),
    name: rule.key,
    keywords: rule.description ?? '',
    grantable: rule.authType === 'PERMISSION' || isGranted(rowId('apiRule', rule.key)),
    hasSignIn: true,
    item: { kind: 'apiRule', rule },
  });
  const sorted = rules.toSorted(
    (a, b) => a.pattern.localeCompare(b.pattern) || a.method.localeCompare(b.method),
  );
  const paths = sorted.map(({ pattern }) => pattern.split('/'));
  const differing =
    paths[0]?.findIndex((segment, at) => paths.some((path) => path[at] !== segment)) ?? -1;
  const prefixOf = ({ pattern }: ApiRule) =>
    differing < 0 ? pattern : pattern.split('/', differing + 1).join('/');
  return [...grouped(sorted, prefixOf)].flatMap(([prefix, group]): Node[] => {
    const children = group.map(nodeOf);
    if (children.length === 1) return children;
    return [
      {
        id: `prefix:${prefix}`,
        name: prefix,
        grantable: false,
        item: { kind: 'prefix' },
        children,
      },
    ];
  });
}

/** The page tree with its buttons, then the API rules. `itself` names the row of a parent's own screen. */
export function grantRows(
  pages: readonly Page[],
  rules: readonly ApiRule[],
  columns: readonly Column[],
  itself: (title: string) => string,
): Row<GrantItem>[] {
  const isGranted = (id: string) => columns.some(({ grants }) => grants.has(id));
  return flattenRows([...pageNodes(pages, isGranted, itself), ...ruleNodes(rules, isGranted)]);
}

export const isApiRow = ({ item }: Row<GrantItem>): boolean =>
  item.kind === 'apiRule' || item.kind === 'prefix';

/** A button brings its page and the API rules that it calls. */
export function impliedByButtons(pages: readonly Page[]): Implication {
  const buttons = pages.flatMap((page) =>
    page.buttons.map(({ key, code, apiRules }) => ({
      id: rowId('button', key),
      code,
      brings: [rowId('page', page.key), ...apiRules.map((rule) => rowId('apiRule', rule.key))],
    })),
  );
  return (column, grantsOf) => {
    const grants = grantsOf(column);
    const sources = new Map<string, string[]>();
    for (const { id, code, brings } of buttons) {
      if (!grants.has(id)) continue;
      for (const row of brings) sources.set(row, [...(sources.get(row) ?? []), code]);
    }
    return sources;
  };
}

/** A changed cell as `updateGrants` takes it. */
export function cellInput({ column, row, grant }: CellEdit) {
  const kind = row.slice(0, row.indexOf(':'));
  return {
    permission: column.code,
    [kind]: row.slice(kind.length + 1),
    granted: grant !== null,
    ...(kind === 'apiRule' && grant && { signIn: grant }),
  };
}
