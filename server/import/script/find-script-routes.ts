import type { Node } from '@babel/types';
import type { Family, FieldNames } from '../routes/field-names.js';
import { applyPushes } from './apply-pushes.js';
import type { StaticReader } from './static-reader.js';
import { type Fields, settled, Unknown, type Value } from './static-value.js';
import { childrenOf, lastName } from './syntax-tree.js';

/** A name that says its value is a list of routes, whether or not they can be read. */
const ROUTES_NAME = /(routes|routerMap|routeList|menus)$/i;

/**
 * Every route that a script declares, wherever it does: in constants, exports, or the arguments
 * of a router. One that is part of another is not listed by itself.
 */
export function findScriptRoutes(program: Node, reader: StaticReader, names: FieldNames): Value[] {
  const has = (fields: Fields, family: Family, test: (value: Value) => boolean): boolean =>
    [...fields].some(
      ([key, value]) =>
        typeof key === 'string' && names.rank(key, family) !== undefined && test(settled(value)),
    );
  const isText = (value: Value): boolean => typeof value === 'string';
  const isGiven = (value: Value): boolean => value != null;
  const verdicts = new Map<Value, boolean>();

  /** An object by itself must show more than a path, which `next({ path })` has too. */
  function isRoute(value: Value, inList: boolean): boolean {
    const fields = settled(value);
    if (!(fields instanceof Map) || fields.has('response') || fields.has('handler')) return false;
    const holdsRoutes = has(fields, 'children', isRouteList);
    if (!has(fields, 'path', isText)) {
      const isNamed = has(fields, 'name', isText);
      const shows = has(fields, 'component', isGiven);
      // A list of `{ user, menus }` holds routes without being a list of routes.
      const isPage = shows || has(fields, 'name', isGiven) || has(fields, 'meta', isGiven);
      if (holdsRoutes) return (inList && isPage) || fields.has('children');
      if (shows && has(fields, 'path', (path) => path instanceof Unknown)) return true;
      const isGroup = inList && has(fields, 'children', Array.isArray);
      return isNamed && (isGroup || has(fields, 'component', isText));
    }
    const isLink = fields.has('rel');
    const parts = ['component', 'redirect', 'meta', 'children'] as const;
    return (inList && !isLink) || parts.some((family) => has(fields, family, isGiven));
  }

  function isRouteList(value: Value): boolean {
    if (!Array.isArray(value)) return false;
    if (!verdicts.has(value))
      verdicts.set(
        value,
        value.some((item) => isRoute(item, true)),
      );
    return verdicts.get(value) === true;
  }

  const found: Value[][] = [];
  function visit(node: Node, name: string): void {
    if (/^(ArrayExpression|ObjectExpression|JSXElement|JSXFragment)$/.test(node.type)) {
      const value = reader.read(node);
      const isNamedList = Array.isArray(value) && ROUTES_NAME.test(name);
      if (isRouteList(value) || (isNamedList && value.some((one) => one instanceof Unknown))) {
        return void found.push(value as Value[]);
      }
      if (isRoute(value, false)) return void found.push([value]);
    }
    if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
      const method = lastName(node.callee);
      const addsRoutes = method === 'push' && ROUTES_NAME.test(lastName(node.callee.object));
      if (addsRoutes) return void found.push(reader.list(node.arguments));
    }
    if (node.type === 'ObjectProperty' && lastName(node.key) === 'routes') {
      const value = reader.read(node.value);
      if (value instanceof Unknown) found.push([value]);
      else if (Array.isArray(value)) found.push(value);
    }
    let inner = node.type.startsWith('TS') ? name : '';
    if (node.type === 'VariableDeclarator') inner = lastName(node.id);
    if (node.type === 'ExportDefaultDeclaration') inner = 'routes';
    for (const child of childrenOf(node)) visit(child, inner);
  }
  applyPushes(program, reader);
  visit(program, '');
  return outermost(found);
}

function outermost(lists: Value[][]): Value[] {
  const inner = new Set<Value>();
  const markInside = (value: Value): void => {
    const whole = settled(value);
    if (!(whole instanceof Map) && !Array.isArray(whole)) return;
    for (const part of whole.values()) {
      if (inner.has(settled(part))) continue;
      inner.add(settled(part));
      markInside(part);
    }
  };
  // A later list is usually put together from earlier ones, and has the order that counts.
  const seen = new Set<Value>();
  const routes = [...new Set(lists)]
    .toReversed()
    .map((list) => list.flat().filter((one) => !seen.has(settled(one)) && seen.add(settled(one))))
    .reverse()
    .flat();
  routes.forEach(markInside);
  return routes.filter((route) => !inner.has(settled(route)));
}
