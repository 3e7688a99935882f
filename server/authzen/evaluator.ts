import type { Decisions } from '../authorization/decisions.js';
import { accessOf, usablePermissions } from '../decision/access.js';
import type { Caller } from '../decision/caller.js';
import { compiledOf } from '../decision/compiled-policy.js';
import { reasonUnder } from '../decision/decide.js';
import type { Holder } from '../decision/holdings.js';
import { identify } from '../decision/identify.js';
import type { Policy } from '../decision/policy.js';
import { REASON_STATUSES, type DecisionReason } from '../decision/reasons.js';
import type { ApplicationRecord } from '../decision/records.js';
import { sightOf } from '../decision/sight.js';
import {
  batchSchema,
  describeProblem,
  evaluationSchema,
  read,
  type Evaluation,
  type Semantic,
} from './requests.js';
import { isTemplate, rulesOfTemplate } from './route-template.js';

export interface Answer {
  readonly decision: boolean;
  readonly context?: { reason: string } | { error: { status: number; message: string } };
}

const SUBJECT_TYPES = ['user', 'identity'];
const UNSUPPORTED: Answer = { decision: false, context: { reason: 'UNSUPPORTED_TYPE' } };
/** The decision after which each semantic stops. */
const STOPS_AT: Partial<Record<Semantic, boolean>> = {
  deny_on_first_deny: false,
  permit_on_first_permit: true,
};

const answerFor = (reason: DecisionReason): Answer =>
  REASON_STATUSES[reason] === 200 ? { decision: true } : { decision: false, context: { reason } };

/** Answers one application's AuthZEN requests from one policy. */
export class Evaluator {
  constructor(
    private readonly decisions: Decisions,
    private readonly policy: Policy,
    private readonly application: ApplicationRecord,
  ) {}

  one(body: unknown): Answer {
    return this.evaluate(read(evaluationSchema, body));
  }

  many(body: unknown): Answer | { evaluations: Answer[] } {
    const { evaluations: items, options, ...defaults } = read(batchSchema, body);
    if (!items?.length) return this.one(body);
    const evaluations: Answer[] = [];
    for (const item of items) {
      const { data, error } = evaluationSchema.safeParse({
        // Some serialisers write null for a field that was left out.
        subject: item.subject ?? defaults.subject,
        action: item.action ?? defaults.action,
        resource: item.resource ?? defaults.resource,
      });
      const answer = error
        ? { decision: false, context: { error: { status: 400, message: describeProblem(error) } } }
        : this.evaluate(data);
      evaluations.push(answer);
      if (answer.decision === STOPS_AT[options?.evaluations_semantic ?? 'execute_all']) break;
    }
    return { evaluations };
  }

  private evaluate({ subject, action, resource }: Evaluation): Answer {
    if (!SUBJECT_TYPES.includes(subject.type)) return UNSUPPORTED;
    const caller: Caller = { kind: 'user', name: subject.id };
    switch (resource.type) {
      case 'route':
        return answerFor(this.route(caller, action.name, resource.id));
      case 'page':
        return answerFor(this.ifEnters(caller, (holder) => this.seesPage(holder, resource.id)));
      case 'button':
        return answerFor(this.ifEnters(caller, (holder) => this.seesButton(holder, resource.id)));
      default:
        return UNSUPPORTED;
    }
  }

  private route(caller: Caller, method: string, path: string): DecisionReason {
    const { policy, application } = this;
    const { allowed, reason } = this.decisions.decide(
      policy,
      { resourceId: application.resourceId, method, path },
      caller,
    );
    const compiled = compiledOf(policy).application(application.resourceId);
    if (!allowed || !compiled || !isTemplate(path)) return reason;
    // So far each variable has stood only for its own text.
    const rules = rulesOfTemplate(compiled, method, path);
    return reasonUnder(compiled.grants, rules, identify(policy, application, caller, Date.now()));
  }

  private ifEnters(caller: Caller, sees: (holder: Holder) => boolean): DecisionReason {
    const identity = identify(this.policy, this.application, caller, Date.now());
    if ('refusal' in identity) return identity.refusal;
    return sees(identity.holder) ? 'GRANTED' : 'NOT_GRANTED';
  }

  private seesPage(holder: Holder, keyOrPath: string): boolean {
    const held = usablePermissions(this.policy, this.application, holder, Date.now());
    const { pages, visiblePageIds } = sightOf(this.policy, this.application.id, held);
    return pages.find(keyOrPath).some(({ page }) => visiblePageIds.has(page.id));
  }

  private seesButton(holder: Holder, id: string): boolean {
    const mark = id.lastIndexOf('#');
    const access = accessOf(this.policy, this.application, holder, Date.now());
    return mark > 0 && access.buttons(id.slice(0, mark)).includes(id.slice(mark + 1));
  }
}
