import { winningRules } from '../decision/matching-rules.js';
import type { Policy } from '../decision/policy.js';
import type { ApiRuleRecord } from '../decision/records.js';
import { readPath } from '../decision/request-path.js';
import { patternOf } from '../decision/rule-order.js';
import { trieOf } from '../decision/rule-trie.js';
import { forEachPaced } from '../writes/pacer.js';
import { covers, overlapIndexOf, shadowOf } from './rule-overlap.js';
import { commonRequests, type SampleRequest } from './sample-requests.js';

/** The rules that win a request before a change, and after it. */
export interface Winners {
  readonly before: readonly ApiRuleRecord[];
  readonly after: readonly ApiRuleRecord[];
}

/**
 * Requests that the same rules win before a change, and the same rules after it. A new rule takes
 * requests from older ones, so comparing each rule with itself would miss what a new DENY does.
 */
export interface Region extends Winners {
  /** The rule by which people know these requests. */
  readonly label: ApiRuleRecord;
  readonly example: SampleRequest | null;
}

class RuleSet {
  readonly rules: ReadonlyMap<string, ApiRuleRecord>;
  readonly ignoreCase: boolean;

  constructor(policy: Policy, applicationId: string) {
    this.rules = policy.table('apiRule').of(applicationId);
    this.ignoreCase = policy.table('application').get(applicationId)?.ignoreCase ?? false;
  }

  winners({ method, path: text }: SampleRequest): ApiRuleRecord[] {
    const path = readPath(text);
    if ('problem' in path) return [];
    return winningRules(trieOf(this.rules), this.ignoreCase, method, path).map(({ rule }) => rule);
  }

  /** The rule with this id, unless it is missing or never wins. */
  live(id: string): ApiRuleRecord[] {
    const rule = this.rules.get(id);
    return rule && !shadowOf(this.rules, rule, this.ignoreCase) ? [rule] : [];
  }
}

const RANKING_FIELDS = ['method', 'pattern', 'order', 'authType'] as const;

export async function regionsOf(
  oldPolicy: Policy,
  newPolicy: Policy,
  applicationId: string,
  matters: (winners: Winners) => boolean,
): Promise<Region[]> {
  const [before, after] = [
    new RuleSet(oldPolicy, applicationId),
    new RuleSet(newPolicy, applicationId),
  ];
  const isChanged = ({ id }: ApiRuleRecord): boolean => {
    if (before.rules === after.rules && before.ignoreCase === after.ignoreCase) return false;
    const [was, is] = [before.rules.get(id), after.rules.get(id)];
    if (!was || !is || before.ignoreCase !== after.ignoreCase) return true;
    return was !== is && RANKING_FIELDS.some((field) => was[field] !== is[field]);
  };
  const labelOf = (rules: readonly ApiRuleRecord[]): ApiRuleRecord | undefined =>
    rules.find((rule) => rules.every((other) => covers(other, rule, true))) ??
    rules.find(isChanged);

  const regions: Region[] = [];
  const seen = new Set<string>();
  const isNews = (winners: Winners): boolean => {
    const key = [winners.before, winners.after].map((rules) => rules.map(({ id }) => id)).join('/');
    return seen.size < seen.add(key).size && matters(winners);
  };
  const sample = (example: SampleRequest): void => {
    const winners = { before: before.winners(example), after: after.winners(example) };
    const label = isNews(winners) && labelOf([...winners.after, ...winners.before]);
    if (label) regions.push({ ...winners, label, example });
  };
  const addWhole = (label: ApiRuleRecord): void => {
    const winners = { before: before.live(label.id), after: after.live(label.id) };
    if (isNews(winners)) regions.push({ ...winners, label, example: null });
  };
  const sampleAround = (rule: ApiRuleRecord, otherSide: RuleSet): void => {
    const own = commonRequests(rule, rule);
    if (own.length === 0) addWhole(rule);
    own.forEach(sample);
    for (const other of overlapIndexOf(otherSide.rules).near(patternOf(rule))) {
      commonRequests(rule, other).forEach(sample);
    }
  };

  await forEachPaced(after.rules.values(), (rule) => {
    const was = before.rules.get(rule.id);
    if (!was || isChanged(rule)) return sampleAround(rule, before);
    if (!matters({ before: [was], after: [rule] })) return;
    // Where it is shadowed on one side only, the samples around its shadow tell the story.
    if (before.live(rule.id).length > 0 && after.live(rule.id).length > 0) addWhole(rule);
  });
  await forEachPaced(before.rules.values(), (rule) => {
    if (isChanged(rule)) sampleAround(rule, after);
  });
  return regions;
}
