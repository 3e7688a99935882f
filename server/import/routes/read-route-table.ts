import type { Json } from '../../decision/records.js';
import { decodeText } from '../decode-text.js';
import { parseData } from '../parse-data.js';
import { isScript, readRouterScript } from '../script/read-router-script.js';
import { type Warn, Warnings } from '../warnings.js';
import { buildTree } from './build-tree.js';
import { findButtonNodes } from './button-nodes.js';
import { checkSize } from './check-size.js';
import { everyNode } from './every-node.js';
import { FieldNames } from './field-names.js';
import { findRoutes, notARouteTable } from './find-routes.js';
import { inferPathField } from './infer-path-field.js';
import { findButtonListKeys, takeInlineButtons } from './inline-buttons.js';
import { mergeButtons, readButtons } from './read-button.js';
import { ownPagesIn, readOwnExport } from './read-own-export.js';
import { filledKeys, readPage, withParsedMeta } from './read-page.js';
import { labelOf } from './route-shape.js';
import type { FieldMapping, FilePage, RouteNode, RouteTable } from './route-table.js';

export interface RouteTableOptions {
  readonly name?: string | null;
  readonly encoding?: string | null;
  readonly mapping?: FieldMapping | null;
}

type Content = Pick<RouteTable, 'pages' | 'looseButtons' | 'silentOn'>;

export function readRouteTable(bytes: Uint8Array, options: RouteTableOptions = {}): RouteTable {
  const warnings = new Warnings();
  const names = new FieldNames(options.mapping ?? {});
  const text = decodeText(bytes, options);
  const { data, complete } = isScript(text, options.name)
    ? readRouterScript(text, names, warnings.add)
    : { data: parseData(text, { name: options.name, warn: warnings.add }), complete: true };
  const content = contentOf(data, names, warnings.add);
  checkSize(content);
  return { ...content, complete, warnings: warnings.list() };
}

function contentOf(data: Json, given: FieldNames, warn: Warn): Content {
  const own = ownPagesIn(data);
  if (own) return { pages: readOwnExport(own), looseButtons: [], silentOn: [] };
  const path = given.mapping.path ? undefined : inferPathField(data, given);
  if (path) warn(`The field "${path}" was taken for the path. "mapping" chooses another.`);
  const names = path ? new FieldNames({ ...given.mapping, path }) : given;
  const found = findRoutes(data, names, warn);
  if ('buttonsByPage' in found) {
    const looseButtons = Object.entries(found.buttonsByPage).map(
      ([page, list]) => [page, mergeButtons(readButtons(list, names, warn))] as const,
    );
    return { pages: [], looseButtons, silentOn: [] };
  }
  const roots = buildTree(found.routes, names, warn);
  warnOfUnusedMapping(found.routes, names.mapping, warn);
  const pages = readPages(roots, names, warn);
  const has = (test: (page: FilePage) => unknown): boolean => pages.some(test);
  const isRouted = has((page) => page.path ?? page.component ?? page.redirect ?? page.meta);
  const isTree = has((page) => page.parent !== null);
  if (found.routes.length > 0 && !isRouted && !has((page) => page.name)) throw notARouteTable();
  if (pages.length > 0 && !isRouted && !isTree && pages.every((page) => page.buttons.length > 0)) {
    const looseButtons = pages.map((page) => [page.name ?? '', page.buttons] as const);
    return { pages: [], looseButtons, silentOn: [] };
  }
  if (pages.length === 0) warn('The file holds no pages.');
  else if (!has((page) => page.path !== null)) {
    warn('No page has a path. If the file has paths under an unusual name, give it in "mapping".');
  }
  const mentions = {
    buttons: has((page) => page.buttons.length > 0),
    meta: has((page) => page.meta),
    component: has((page) => page.component),
  };
  const silentOn = (['buttons', 'meta', 'component'] as const).filter((part) => !mentions[part]);
  return { pages, looseButtons: [], silentOn };
}

function readPages(roots: RouteNode[], names: FieldNames, warn: Warn): FilePage[] {
  const buttonNodes = findButtonNodes(roots, names);
  const pageNodes = everyNode(roots).filter((node) => !buttonNodes.has(node));
  const listKeys = findButtonListKeys(pageNodes, names);
  const filled = filledKeys(pageNodes);
  const pages: FilePage[] = [];

  function add(node: RouteNode, parent: number | null): void {
    const own = withParsedMeta(node.fields, names);
    const { fields, entries } = takeInlineButtons(own, listKeys, names);
    const typed = everyNode(node.children.filter((child) => buttonNodes.has(child)));
    const buttons = readButtons([entries, typed.map((one) => one.fields)], names, warn);
    const index = pages.length;
    pages.push({
      ...readPage(fields, filled, names),
      parent,
      statedKey: null,
      buttons: mergeButtons(buttons),
    });
    for (const child of node.children) if (!buttonNodes.has(child)) add(child, index);
  }

  for (const root of roots) {
    if (!buttonNodes.has(root)) add(root, null);
    else warn(`The button ${labelOf(root.fields, names)} is on no page and was left out.`);
  }
  return pages;
}

function warnOfUnusedMapping(routes: Json[], mapping: FieldMapping, warn: Warn): void {
  const mapped = Object.entries(mapping).filter(([part, own]) => own && part !== 'list');
  const written = mapped.length > 0 ? JSON.stringify(routes) : '';
  for (const [part, own] of mapped) {
    const [field = ''] = String(own).split('=');
    if (!written.includes(`${JSON.stringify(field.trim())}:`)) {
      warn(`The mapping gives "${field}" for ${part}, but no route has that field.`);
    }
  }
}
