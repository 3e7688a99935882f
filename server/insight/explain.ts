import { givenRoleIds, type Holder } from '../decision/holdings.js';
import { findUser, identify } from '../decision/identify.js';
import { matchingRules } from '../decision/matching-rules.js';
import type { Policy } from '../decision/policy.js';
import { REASON_STATUSES, type DecisionReason } from '../decision/reasons.js';
import type { ApiRuleRecord, RoleRecord } from '../decision/records.js';
import { readPath } from '../decision/request-path.js';
import { roleReachesOf } from '../decision/role-reach.js';
import { compareText, decidingCriterion, type RuleCriterion } from '../decision/rule-order.js';
import { ChainFinder, type Chain } from './chains.js';
import { isWithinReach, itemOf } from './items.js';
import { answer, type Question } from './question.js';

export type FailedStep =
  'APPLICATION' | 'PATH' | 'RULE' | 'IDENTITY' | 'ENTRY' | 'GRANT' | 'SECOND_FACTOR';

export interface RuleMatch {
  readonly apiRule: ApiRuleRecord;
  readonly won: boolean;
  readonly lostOn: RuleCriterion | null;
  readonly onlyIgnoringCase: boolean;
}

export interface Explanation {
  readonly allowed: boolean;
  readonly reason: DecisionReason;
  readonly failedStep: FailedStep | null;
  readonly pathProblem: string | null;
  readonly rules: readonly RuleMatch[];
  readonly chains: readonly Chain[];
  readonly wouldGrant: readonly RoleRecord[];
}

const FAILED_STEPS: Readonly<Record<DecisionReason, FailedStep | null>> = {
  ANONYMOUS: null,
  AUTHENTICATED: null,
  GRANTED: null,
  APPLICATION_UNKNOWN: 'APPLICATION',
  APPLICATION_DISABLED: 'APPLICATION',
  MALFORMED_PATH: 'PATH',
  NO_MATCHING_RULE: 'RULE',
  DENIED_BY_RULE: 'RULE',
  TOKEN_MISSING: 'IDENTITY',
  TOKEN_INVALID: 'IDENTITY',
  TOKEN_EXPIRED: 'IDENTITY',
  USER_INACTIVE: 'IDENTITY',
  WRONG_AUDIENCE: 'IDENTITY',
  MFA_REQUIRED: 'SECOND_FACTOR',
  NOT_GRANTED: 'GRANT',
};

function rulesOf(policy: Policy, { application, about }: Question): RuleMatch[] {
  if (about.kind !== 'request') return [];
  const { exact, ignoringCase } = matchingRules(policy, application, about.method, about.path);
  const matches = ignoringCase.map((apiRule): RuleMatch => {
    const isExact = exact?.includes(apiRule) ?? false;
    const winner = (isExact ? exact?.[0] : ignoringCase[0]) ?? apiRule;
    const won = winner === apiRule;
    const lostOn = won ? null : decidingCriterion(winner, apiRule);
    return { apiRule, won, lostOn, onlyIgnoringCase: exact !== null && !isExact };
  });
  return matches.sort((a, b) => Number(b.won) - Number(a.won));
}

function holderOf(policy: Policy, { caller }: Question): Holder | undefined {
  if (caller.kind === 'roles') return caller;
  if (caller.kind === 'user') return findUser(policy, caller.name);
  return caller.kind === 'token' ? policy.table('user').get(caller.userId ?? '') : undefined;
}

/** The roles of which one more would be enough, those that give the least first. */
function rolesThatWouldGrant(
  policy: Policy,
  question: Question,
  holder: Holder,
  now: number,
): RoleRecord[] {
  const given = givenRoleIds(policy, holder, now);
  const reaches = roleReachesOf(policy);
  const sizeOf = (role: RoleRecord): number => reaches.of(role.id)?.permissions.size ?? 0;
  return [...policy.table('role').values()]
    .filter(({ id }) => {
      const caller = { kind: 'roles', roleIds: [...given, id] } as const;
      return isWithinReach(answer(policy, { ...question, caller }, now));
    })
    .sort((a, b) => sizeOf(a) - sizeOf(b) || compareText(a.code, b.code));
}

export function explain(policy: Policy, question: Question, now: number): Explanation {
  const { application, caller, about } = question;
  const reason = answer(policy, question, now);
  const rules = rulesOf(policy, question);
  const holder = holderOf(policy, question);
  const items =
    about.kind === 'request'
      ? rules.filter(({ won }) => won).map(({ apiRule }) => itemOf('apiRule', apiRule))
      : [about];
  const path = about.kind === 'request' ? readPath(about.path) : undefined;
  const isNotGranted = reason === 'NOT_GRANTED';
  const isKeptOut = isNotGranted && 'refusal' in identify(policy, application, caller, now);
  return {
    allowed: REASON_STATUSES[reason] === 200,
    reason,
    failedStep: isKeptOut ? 'ENTRY' : FAILED_STEPS[reason],
    pathProblem: path && 'problem' in path ? `The path ${path.problem}.` : null,
    rules,
    chains:
      holder && isWithinReach(reason)
        ? items.flatMap((item) => new ChainFinder(policy, item, now).of(holder))
        : [],
    wouldGrant: holder && isNotGranted ? rolesThatWouldGrant(policy, question, holder, now) : [],
  };
}
