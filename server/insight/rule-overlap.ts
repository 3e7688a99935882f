import { memo } from '../decision/memo.js';
import type { Pattern, Segment } from '../decision/pattern.js';
import type { ApiRuleRecord } from '../decision/records.js';
import { compareRules, patternOf } from '../decision/rule-order.js';
import { methodMatches } from '../decision/rule-trie.js';

/** No literal segment holds a slash. */
const NOT_LITERAL = '/';

interface Node {
  readonly children: Map<string, Node>;
  readonly ending: ApiRuleRecord[];
  /** Rules whose first `**` comes here. */
  readonly open: ApiRuleRecord[];
}

const newNode = (): Node => ({ children: new Map(), ending: [], open: [] });

/** Spares comparing each of 10,000 rules with every other. */
class OverlapIndex {
  private readonly root = newNode();

  constructor(rules: Iterable<ApiRuleRecord>) {
    for (const rule of rules) this.add(rule);
  }

  /** Every rule whose pattern shares a path with this one, and perhaps some more. */
  near(pattern: Pattern): ApiRuleRecord[] {
    const found: ApiRuleRecord[] = [];
    const visit = (node: Node | undefined, index: number): void => {
      if (!node) return;
      const segment = pattern[index];
      for (const rule of node.open) found.push(rule);
      if (!segment || segment.kind === 'many') for (const rule of node.ending) found.push(rule);
      if (segment?.kind === 'literal') {
        visit(node.children.get(segment.folded), index + 1);
        visit(node.children.get(NOT_LITERAL), index + 1);
      } else if (segment) {
        for (const child of node.children.values())
          visit(child, segment.kind === 'many' ? index : index + 1);
      }
    };
    visit(this.root, 0);
    return found;
  }

  private add(rule: ApiRuleRecord): void {
    let node = this.root;
    for (const segment of patternOf(rule)) {
      if (segment.kind === 'many') return void node.open.push(rule);
      const key = segment.kind === 'literal' ? segment.folded : NOT_LITERAL;
      const child = node.children.get(key) ?? newNode();
      node.children.set(key, child);
      node = child;
    }
    node.ending.push(rule);
  }
}

export const overlapIndexOf = memo(
  (rules: ReadonlyMap<string, ApiRuleRecord>) => new OverlapIndex(rules.values()),
);

function segmentCovers(wide: Segment, narrow: Segment, ignoreCase: boolean): boolean {
  if (wide.kind === 'one') return narrow.kind !== 'many';
  if (wide.kind === 'partial' && narrow.kind === 'partial') return wide.source === narrow.source;
  if (wide.kind === 'many' || narrow.kind !== 'literal') return false;
  if (wide.kind === 'partial')
    return (ignoreCase ? wide.anyCase : wide.exact).testExact(narrow.text);
  return ignoreCase ? wide.folded === narrow.folded : wide.text === narrow.text;
}

/** True only if `wide` matches every request that `narrow` does. Two different expressions never count. */
export function covers(wide: ApiRuleRecord, narrow: ApiRuleRecord, ignoreCase: boolean): boolean {
  if (!methodMatches(wide.method, narrow.method)) return false;
  const inner = patternOf(narrow);
  // The lengths of the beginnings of `inner` that `wide` covers so far.
  let covered = [0];
  for (const segment of patternOf(wide)) {
    const [least] = covered;
    if (least === undefined) return false;
    covered =
      segment.kind === 'many'
        ? Array.from({ length: inner.length + 1 - least }, (_, offset) => least + offset)
        : covered.flatMap((length) => {
            const next = inner[length];
            return next && segmentCovers(segment, next, ignoreCase) ? length + 1 : [];
          });
  }
  return covered.includes(inner.length);
}

const knownShadowsOf = memo((_rules: ReadonlyMap<string, ApiRuleRecord>) => ({
  exactly: new Map<ApiRuleRecord, ApiRuleRecord>(),
  ignoringCase: new Map<ApiRuleRecord, ApiRuleRecord>(),
}));

/** The rule that wins every request which this one matches, if there is one. */
export function shadowOf(
  rules: ReadonlyMap<string, ApiRuleRecord>,
  rule: ApiRuleRecord,
  ignoreCase: boolean,
): ApiRuleRecord | undefined {
  const known = knownShadowsOf(rules)[ignoreCase ? 'ignoringCase' : 'exactly'];
  let best = known.get(rule);
  if (!best) {
    best = rule;
    for (const other of overlapIndexOf(rules).near(patternOf(rule))) {
      if (other === rule || !methodMatches(other.method, rule.method)) continue;
      if (compareRules(other, best) < 0 && covers(other, rule, ignoreCase)) best = other;
    }
    known.set(rule, best);
  }
  return best === rule ? undefined : best;
}
