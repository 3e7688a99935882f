import type { JSXElement, Node } from '@babel/types';
import type { StaticReader } from './static-reader.js';
import { Assumed, Unknown, type Value } from './static-value.js';
import { childrenOf, isFunction, lastName, unwrap } from './syntax-tree.js';

const MAX_HOPS = 10;

/** A component as text: the module that it is loaded from, else the name that it goes by. */
export function readComponent(wrapped: Node, reader: StaticReader, hops = 0): Value {
  const node = unwrap(wrapped);
  if (hops > MAX_HOPS) return new Unknown(node);
  if (node.type === 'Identifier' && node.name !== 'undefined') {
    const value = reader.bindingOf(node)?.value;
    const declared = value && readComponent(value, reader, hops + 1);
    return typeof declared === 'string' ? declared : node.name;
  }
  if (node.type === 'JSXElement') {
    // Guards and <Suspense> wrap the page itself.
    const inner = node.children.filter((child) => child.type === 'JSXElement');
    if (inner.length === 1 && inner[0]) return new Assumed(node, readComponent(inner[0], reader));
    const tag = node.openingElement.name;
    const value = tag.type === 'JSXIdentifier' ? reader.bindingOf(tag)?.value : undefined;
    const loaded = value && loadedModule(value, reader);
    return typeof loaded === 'string' ? loaded : lastName(tag);
  }
  if (node.type !== 'CallExpression' && !isFunction(node)) return reader.read(node);
  const loaded = loadedModule(node, reader);
  if (loaded !== undefined) return loaded;
  const [argument] = node.type === 'CallExpression' ? node.arguments : [];
  if (node.type !== 'CallExpression' || !argument) return new Unknown(node);
  // Such as `_import('user/list')`, `markRaw(Layout)` or `withGuard(<Users />)`.
  const inner = readComponent(argument, reader, hops + 1);
  if (inner instanceof Unknown) return new Unknown(node);
  return /^(markRaw|shallowRef)$/.test(lastName(node.callee)) ? inner : new Assumed(node, inner);
}

/** The `x` of the one `import('x')` or `require(['x'])` inside a node. */
function loadedModule(root: Node, reader: StaticReader): Value {
  const modules: Value[] = [];
  const nodes = [root];
  for (const node of nodes) {
    const isLoad =
      node.type === 'CallExpression' &&
      (node.callee.type === 'Import' || lastName(node.callee) === 'require');
    if (isLoad && node.arguments[0]) modules.push([reader.read(node.arguments[0])].flat()[0]);
    else for (const child of childrenOf(node)) nodes.push(child);
  }
  reader.spend(nodes.length);
  return modules.length > 1 ? new Unknown(root) : modules[0];
}

/** The target of `<Navigate to="…" />`, which is how React Router spells a redirect. */
export function redirectIn(wrapped: Node, reader: StaticReader): Value {
  const node = unwrap(wrapped);
  return node.type === 'JSXElement' && isRedirect(node)
    ? attributeOf(node, 'to', reader)
    : undefined;
}

export function attributeOf(element: Node, name: string, reader: StaticReader): Value {
  const all = element.type === 'JSXElement' ? element.openingElement.attributes : [];
  const found = all.find((one) => one.type === 'JSXAttribute' && one.name.name === name);
  return found?.type === 'JSXAttribute' && found.value ? reader.read(found.value) : undefined;
}

const isRedirect = (element: JSXElement): boolean =>
  /^(Navigate|Redirect)$/.test(lastName(element.openingElement.name));
