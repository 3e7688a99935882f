import { invalid } from '../errors/mistake.js';
import { quoted } from '../errors/nearest-name.js';

export const DEEPEST_TREE = 32;

interface TreeNode {
  readonly id: string;
  readonly parentId: string | null;
}

/** Refuses a cycle, naming it, and a tree that is too deep. */
export function checkTree<N extends TreeNode>(
  nodes: Iterable<N>,
  nodeOf: (id: string) => N | undefined,
  nameOf: (node: N) => string,
): void {
  for (const start of nodes) {
    const line = [start];
    for (let node = nodeOf(start.parentId ?? ''); node; node = nodeOf(node.parentId ?? '')) {
      if (line.includes(node)) {
        const cycle = [...line.slice(line.indexOf(node)), node].map(nameOf).join(' → ');
        throw invalid(`Nothing can lie inside itself: ${cycle}.`, 'parent');
      }
      if (line.push(node) > DEEPEST_TREE) {
        throw invalid(
          `${quoted(nameOf(start))} would lie more than ${DEEPEST_TREE} levels deep.`,
          'parent',
        );
      }
    }
  }
}
