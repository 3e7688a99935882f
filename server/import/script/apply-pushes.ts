import type { Node } from '@babel/types';
import type { StaticReader } from './static-reader.js';
import { childrenOf, lastName } from './syntax-tree.js';

/**
 * Adds to each list what the script pushes on to it. A list that a loop fills then holds an
 * unknown value, and no longer passes for empty.
 */
export function applyPushes(node: Node, reader: StaticReader): void {
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
    const method = lastName(node.callee);
    const list = /^(push|unshift|splice)$/.test(method) && reader.read(node.callee.object);
    if (Array.isArray(list)) {
      const added = reader.list(node.arguments.slice(method === 'splice' ? 2 : 0));
      reader.spend(method === 'unshift' ? list.length : 0);
      const moved = method === 'unshift' ? list.splice(0) : [];
      for (const value of [...added, ...moved]) list.push(value);
    }
  }
  for (const child of childrenOf(node)) applyPushes(child, reader);
}
