import { memo } from './memo.js';
import { fitsInAnyCase } from './pattern-match.js';
import type { PartialSegment, Pattern, Segment } from './pattern.js';
import { AUTH_TYPES, type ApiRuleRecord } from './records.js';
import type { RequestPath } from './request-path.js';
import { compareRules, patternOf } from './rule-order.js';

/** What a decision reads is copied here from the record, which saves a cache miss for each. */
export interface CompiledRule extends Pick<ApiRuleRecord, 'method' | 'authType'> {
  readonly rule: ApiRuleRecord;
  readonly pattern: Pattern;
  /** The rule's place in the winning order of its application. */
  readonly rank: number;
  /** A lower-case path that matches in any case then matches exactly, too. */
  readonly lowerCase: boolean;
  /** Another rule that ends at the same node. */
  readonly next: CompiledRule | undefined;
}

class TrieNode {
  /** Most nodes have one literal child, which is quicker to compare than to look up. */
  private firstText: string | undefined = undefined;
  private firstLiteral: TrieNode | undefined = undefined;
  private otherLiterals: Map<string, TrieNode> | undefined = undefined;
  partials: Map<string, { segment: PartialSegment; node: TrieNode }> | undefined = undefined;
  one: TrieNode | undefined = undefined;
  many: TrieNode | undefined = undefined;
  rules: CompiledRule | undefined = undefined;
  isLeaf = true;

  child(segment: Segment): TrieNode {
    this.isLeaf = false;
    if (segment.kind === 'one') return (this.one ??= new TrieNode());
    if (segment.kind === 'many') return (this.many ??= new TrieNode());
    if (segment.kind === 'literal') {
      return this.literal(segment.folded) ?? this.addLiteral(segment.folded);
    }
    const node = this.partials?.get(segment.source)?.node ?? new TrieNode();
    (this.partials ??= new Map()).set(segment.source, { segment, node });
    return node;
  }

  literal(folded: string): TrieNode | undefined {
    return folded === this.firstText ? this.firstLiteral : this.otherLiterals?.get(folded);
  }

  private addLiteral(folded: string): TrieNode {
    const node = new TrieNode();
    if (this.firstLiteral) (this.otherLiterals ??= new Map()).set(folded, node);
    else [this.firstText, this.firstLiteral] = [folded, node];
    return node;
  }
}

export const USUAL_METHODS = new Set(['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS']);

export const methodMatches = (ruleMethod: string, method: string): boolean =>
  ruleMethod === method || ruleMethod === 'ANY' || (ruleMethod === 'GET' && method === 'HEAD');

/** One search. It visits each node at most once for each position in the path. */
class Search {
  readonly found: CompiledRule[] = [];
  /** For each `**`, the first position from which it has been tried. */
  private triedFrom: Map<TrieNode, number> | undefined = undefined;

  constructor(
    private readonly method: string,
    private readonly path: RequestPath,
  ) {}

  visit(node: TrieNode, index: number): void {
    if (node.many?.isLeaf) this.accept(node.many);
    else if (node.many) this.visitMany(node.many, index);
    const folded = this.path.folded[index];
    if (folded === undefined) {
      this.accept(node);
      return;
    }
    const literal = node.literal(folded);
    if (literal) this.visit(literal, index + 1);
    if (node.one) this.visit(node.one, index + 1);
    if (!node.partials) return;
    const text = this.path.segments[index] ?? folded;
    for (const partial of node.partials.values()) {
      if (fitsInAnyCase(partial.segment, text, folded)) this.visit(partial.node, index + 1);
    }
  }

  private visitMany(node: TrieNode, from: number): void {
    const end = this.triedFrom?.get(node) ?? this.path.folded.length + 1;
    if (from >= end) return;
    (this.triedFrom ??= new Map()).set(node, from);
    for (let index = from; index < end; index++) this.visit(node, index);
  }

  private accept(node: TrieNode): void {
    for (let rule = node.rules; rule; rule = rule.next) {
      if (methodMatches(rule.method, this.method)) this.found.push(rule);
    }
  }
}

const isLowerCase = (segment: Segment): boolean =>
  segment.kind === 'literal' ? segment.text === segment.folded : segment.kind !== 'partial';

const WORDS = [...AUTH_TYPES, ...USUAL_METHODS, 'ANY'];

/** Each row read from SQL has its own copy of a word. The program's copy compares by address. */
const sharedWord = <T extends string>(word: T): T =>
  WORDS.find((known): known is T => known === word) ?? word;

/** The API rules of one application, by path segment, ignoring letter case. */
export class RuleTrie {
  private readonly root = new TrieNode();

  /** By rule id, in winning order. */
  readonly rules = new Map<string, CompiledRule>();

  constructor(rules: Iterable<ApiRuleRecord>) {
    for (const [rank, rule] of [...rules].sort(compareRules).entries()) {
      const pattern = patternOf(rule);
      const node = pattern.reduce((parent, segment) => parent.child(segment), this.root);
      const [method, authType] = [sharedWord(rule.method), sharedWord(rule.authType)];
      const lowerCase = pattern.every(isLowerCase);
      node.rules = { method, authType, rank, lowerCase, next: node.rules, rule, pattern };
      this.rules.set(rule.id, node.rules);
    }
  }

  /** Every match in any letter case, in no order and maybe twice. `method` is in upper case. */
  matches(method: string, path: RequestPath): CompiledRule[] {
    const search = new Search(method, path);
    search.visit(this.root, 0);
    return search.found;
  }
}

export const trieOf = memo(
  (rules: ReadonlyMap<string, ApiRuleRecord>) => new RuleTrie(rules.values()),
);
