import type { JSXElement, JSXFragment, Node } from '@babel/types';
import { attributeOf, redirectIn } from './read-component.js';
import type { StaticReader } from './static-reader.js';
import { type Fields, Unknown, type Value } from './static-value.js';
import { lastName, unwrap } from './syntax-tree.js';

const tagOf = (node: Node): string =>
  node.type === 'JSXElement' ? lastName(node.openingElement.name) : '';

const isRouteTag = (node: Node): boolean => /Route$/.test(tagOf(node));

/** `<Route>` as a route, an element that holds routes as a list, and any other as unknown. */
export function readJsxRoutes(node: JSXElement | JSXFragment, reader: StaticReader): Value {
  const children = node.children
    .map(unwrap)
    .filter((child) => child.type !== 'JSXText' && child.type !== 'JSXEmptyExpression');
  const readChildren = (): Value[] =>
    children.flatMap((child) => {
      const redirect = redirectIn(child, reader);
      if (redirect === undefined) return reader.underCondition(child) ?? reader.read(child);
      const from = attributeOf(child, 'from', reader);
      return new Map([
        ['path', from],
        ['redirect', redirect],
      ]);
    });
  if (node.type === 'JSXFragment' || !isRouteTag(node)) {
    return children.some(isRouteTag) ? readChildren() : new Unknown(node);
  }
  const fields: Fields = new Map();
  for (const attribute of node.openingElement.attributes) {
    if (attribute.type === 'JSXSpreadAttribute') fields.set(attribute, new Unknown(attribute));
    else if (!attribute.value) fields.set(lastName(attribute.name), true);
    else reader.setField(fields, lastName(attribute.name), attribute.value);
  }
  // Up to React Router 5, a route's child may be its page.
  const [only] = children;
  const holdsPage = only && children.length === 1 && tagOf(only) !== '' && !isRouteTag(only);
  if (holdsPage && !Array.isArray(reader.read(only))) reader.setField(fields, 'component', only);
  else if (children.length > 0) fields.set('children', readChildren());
  return fields;
}
