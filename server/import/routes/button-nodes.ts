import type { JsonObject } from '../../decision/records.js';
import { invalid } from '../../errors/mistake.js';
import { groupBy, textOf } from '../plain-data.js';
import { everyNode } from './every-node.js';
import type { FieldNames } from './field-names.js';
import { codeKeyOf, namesAnAction } from './read-button.js';
import type { RouteNode } from './route-table.js';

const BUTTON_TYPE = /^(buttons?|btn|f|b|action|operation|function|permission|api|按钮|按鈕)$/i;
const PAGE_TYPE =
  /^(menu|page|catalog(ue)?|dir(ectory)?|folder|module|group|link|m|c|菜单|菜單|目录|目錄)$/i;
/** What tables put in a column that does not apply to a row. */
const PLACEHOLDER = /^(#+|-|null|javascript:.*)$/i;

/** The nodes of a tree that are buttons rather than pages. */
export function findButtonNodes(roots: RouteNode[], names: FieldNames): Set<RouteNode> {
  const nodes = everyNode(roots);
  const marked = markedAsButton(names.mapping.buttonType);
  const has = (node: RouteNode, family: 'path' | 'component' | 'redirect' | 'method'): boolean =>
    !PLACEHOLDER.test(names.text(node.fields, family) ?? '-');
  const typesOf = (node: RouteNode): string[] =>
    names.values(node.fields, 'type').flatMap((value) => textOf(value) ?? []);
  const parents = new Map(nodes.flatMap((node) => node.children.map((child) => [child, node])));
  // Some tables copy a page's component into the rows of its buttons.
  const hasOwnComponent = (node: RouteNode): boolean =>
    has(node, 'component') &&
    names.text(node.fields, 'component') !==
      names.text(parents.get(node)?.fields ?? {}, 'component');
  const isFlagged = (node: RouteNode, family: 'buttonFlag' | 'menuFlag', value: RegExp): boolean =>
    names.values(node.fields, family).some((flag) => value.test(String(flag)));
  const isSaidToBePage = (node: RouteNode): boolean =>
    typesOf(node).some((type) => PAGE_TYPE.test(type));
  const isSaidToBeButton = (node: RouteNode): boolean =>
    marked?.(node.fields) ??
    ((typesOf(node).some((type) => BUTTON_TYPE.test(type)) && !hasOwnComponent(node)) ||
      isFlagged(node, 'buttonFlag', /^(true|1)$/i) ||
      (isFlagged(node, 'menuFlag', /^(false|0)$/i) && isBareLeaf(node) && !has(node, 'path')));

  const isBareLeaf = (node: RouteNode): boolean =>
    parents.has(node) &&
    node.children.length === 0 &&
    !has(node, 'component') &&
    !has(node, 'redirect');
  const isShapedLikeButton = (node: RouteNode): boolean => {
    if (!isBareLeaf(node) || (has(node, 'path') && !has(node, 'method'))) return false;
    if (isSaidToBePage(node)) return false;
    const codeKey = codeKeyOf(node.fields, names);
    // Menus whose every item has a `key` use it in place of a path.
    return codeKey !== undefined && codeKey !== 'key' && node.fields.index !== true;
  };

  // Where buttons have paths, as those that open a form do, only their codes give them away.
  const isCodedAsAction = (node: RouteNode): boolean => {
    if (!isBareLeaf(node) || isSaidToBePage(node)) return false;
    const code = textOf(node.fields[codeKeyOf(node.fields, names) ?? '']) ?? '';
    // A page without buttons may list all of its codes itself.
    return namesAnAction(code) && !code.includes(',') && has(parents.get(node) ?? node, 'path');
  };

  const isPage = (node: RouteNode): boolean =>
    (!parents.has(node) || has(node, 'component')) &&
    (has(node, 'path') || node.children.length > 0);

  const buttons = new Set(marked ? [] : nodes.filter(isShapedLikeButton));
  // Type numbers differ by framework, so learn this table's from the nodes that have them.
  const types = [...groupBy(nodes, (node) => typesOf(node).join())].flatMap(([type, peers]) => {
    const hasPages = peers.some(isPage);
    const areMostlyButtons =
      peers.filter((node) => buttons.has(node)).length * 2 >= peers.length ||
      (!marked && peers.filter(isCodedAsAction).length * 2 > peers.length);
    return type === '' ? [] : { peers, hasPages, isForButtons: areMostlyButtons && !hasPages };
  });
  for (const { peers, hasPages, isForButtons } of types.some((type) => type.isForButtons)
    ? types
    : []) {
    for (const node of peers) {
      if (hasPages) buttons.delete(node);
      else if (isForButtons && node.children.every((one) => buttons.has(one))) buttons.add(node);
    }
  }
  for (const node of nodes.toReversed()) {
    if (isSaidToBeButton(node) && node.children.every((one) => buttons.has(one))) buttons.add(node);
  }
  return buttons;
}

function markedAsButton(
  rule: string | null | undefined,
): ((node: JsonObject) => boolean) | undefined {
  if (!rule) return undefined;
  const [field, value] = rule.split('=').map((part) => part.trim());
  if (!field || !value) throw invalid('Write the mapping\'s "buttonType" like "menuType=2".');
  return (node) => String(node[field]) === value;
}
