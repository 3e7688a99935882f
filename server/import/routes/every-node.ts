import type { RouteNode } from './route-table.js';

/** Parents before children. It does not recurse, since flat rows can chain to any depth. */
export function everyNode(roots: readonly RouteNode[]): RouteNode[] {
  const nodes = [...roots];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return nodes;
}
