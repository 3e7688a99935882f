import type { Caller } from './caller.js';
import { compiledOf } from './compiled-policy.js';
import type { GrantTable } from './grant-table.js';
import { identify, type Identified, type Refused, type Subject } from './identify.js';
import { winningRules } from './matching-rules.js';
import type { Policy } from './policy.js';
import { REASON_STATUSES, type DecisionReason } from './reasons.js';
import { readPath } from './request-path.js';
import type { CompiledRule } from './rule-trie.js';

export { DECISION_REASONS, type DecisionReason } from './reasons.js';

export interface DecisionRequest {
  readonly resourceId: string;
  readonly method: string;
  readonly path: string;
}

export interface Decision {
  readonly allowed: boolean;
  readonly reason: DecisionReason;
  readonly status: number;
  readonly subject: Subject | null;
}

function decisionFor(reason: DecisionReason, subject: Subject | null): Decision {
  const status = REASON_STATUSES[reason];
  return { allowed: status === 200, reason, status, subject };
}

/** The outcome once the winning rules are known. All of them must allow. */
export function reasonUnder(
  grants: Pick<GrantTable, 'verdict'>,
  rules: readonly Pick<CompiledRule, 'authType' | 'rank'>[],
  identity: Identified | Refused,
): DecisionReason {
  if (rules.length === 0) return 'NO_MATCHING_RULE';
  if (rules.some((rule) => rule.authType === 'DENY')) return 'DENIED_BY_RULE';
  if (rules.every((rule) => rule.authType === 'ANONYMOUS')) return 'ANONYMOUS';
  if ('refusal' in identity) return identity.refusal;
  let reason: DecisionReason = 'AUTHENTICATED';
  for (const rule of rules) {
    if (rule.authType === 'ANONYMOUS' || rule.authType === 'AUTHENTICATED') continue;
    const verdict = grants.verdict(rule, identity.reaches, identity.strength);
    if (verdict === 'NOT_GRANTED') return verdict;
    if (reason !== 'MFA_REQUIRED') reason = verdict;
  }
  return reason;
}

export function decide(
  policy: Policy,
  request: DecisionRequest,
  caller: Caller,
  now: number,
): Decision {
  const compiled = compiledOf(policy).application(request.resourceId);
  if (!compiled) return decisionFor('APPLICATION_UNKNOWN', null);
  const { application, trie, grants } = compiled;
  if (!application.enabled) return decisionFor('APPLICATION_DISABLED', null);
  const identity = identify(policy, application, caller, now);
  const path = readPath(request.path);
  if ('problem' in path) return decisionFor('MALFORMED_PATH', identity.subject);
  const rules = winningRules(trie, application.ignoreCase, request.method, path);
  return decisionFor(reasonUnder(grants, rules, identity), identity.subject);
}
