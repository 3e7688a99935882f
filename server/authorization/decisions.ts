import type { Viewer } from '../administration/viewer.js';
import { accessOf, type Access } from '../decision/access.js';
import type { Caller } from '../decision/caller.js';
import {
  decide,
  type Decision,
  type DecisionReason,
  type DecisionRequest,
} from '../decision/decide.js';
import { findUser, identify } from '../decision/identify.js';
import { resourceKey } from '../decision/keys.js';
import type { Policy } from '../decision/policy.js';
import type { ApplicationRecord } from '../decision/records.js';
import { LIMITS } from '../graphql/limits.js';
import { badInputError, forbiddenError } from '../graphql/requires.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import { AccessTokens } from '../oauth/access-tokens.js';
import type { Services } from '../services.js';

export interface Whom {
  readonly token?: string | null;
  readonly user?: string | null;
}

export type Question = DecisionRequest & Whom;

export interface AccessAnswer {
  /** Null when the person sees nothing. */
  readonly access: Access | null;
  readonly refusal: DecisionReason | null;
}

export const applicationAt = (policy: Policy, resourceId: string): ApplicationRecord | undefined =>
  policy.table('application').find(resourceKey(resourceId));

export function accessAnswer(
  policy: Policy,
  application: ApplicationRecord,
  caller: Caller,
): AccessAnswer {
  const now = Date.now();
  const identity = identify(policy, application, caller, now);
  if ('refusal' in identity) return { access: null, refusal: identity.refusal };
  return { access: accessOf(policy, application, identity.holder, now), refusal: null };
}

/** Answers backends' questions, for every transport. The viewer's policy must be fresh. */
export class Decisions {
  /** Hears of each request that matched no rule. It runs on the hot path, so it must only take note. */
  onUnmatched: ((request: DecisionRequest) => void) | undefined;
  /** How many decisions each reason has had. */
  readonly tally = new Map<DecisionReason, number>();
  private readonly tokens: AccessTokens;

  constructor(services: Services) {
    this.tokens = services.get(AccessTokens);
  }

  authorize(viewer: Viewer, question: Question): MaybePromise<Decision> {
    checkMayAsk(viewer, question.resourceId);
    return andThen(this.callerOf(question), (caller) =>
      this.decide(viewer.policy, question, caller),
    );
  }

  authorizeMany(viewer: Viewer, questions: readonly Question[]): MaybePromise<Decision[]> {
    if (questions.length > LIMITS.batch) {
      throw badInputError(`authorizeMany takes at most ${LIMITS.batch} inputs.`);
    }
    // All are checked first, so that a refusal leaves no token check running unwatched.
    for (const question of questions) {
      checkMayAsk(viewer, question.resourceId);
      checkWhom(question);
    }
    const decisions = questions.map((question) => this.authorize(viewer, question));
    return decisions.some((one) => one instanceof Promise)
      ? Promise.all(decisions.map((one) => Promise.resolve(one)))
      : (decisions as Decision[]);
  }

  /** For a transport that has worked out the caller itself. */
  decide(policy: Policy, request: DecisionRequest, caller: Caller): Decision {
    const decision = decide(policy, request, caller, Date.now());
    this.tally.set(decision.reason, (this.tally.get(decision.reason) ?? 0) + 1);
    if (decision.reason === 'NO_MATCHING_RULE') this.onUnmatched?.(request);
    return decision;
  }

  async access(
    viewer: Viewer,
    question: Whom & { readonly resourceId: string },
  ): Promise<AccessAnswer> {
    const { policy } = viewer;
    const caller = await this.accessCallerOf(viewer, question);
    const application = applicationAt(policy, question.resourceId);
    if (!application) return { access: null, refusal: 'APPLICATION_UNKNOWN' };
    return accessAnswer(policy, application, caller);
  }

  callerOf(whom: Whom): MaybePromise<Caller> {
    checkWhom(whom);
    if (whom.user != null && !whom.token) return { kind: 'user', name: whom.user };
    const token = whom.token?.trim().replace(/^bearer(\s+|$)/i, '');
    return token ? this.tokens.check(token) : { kind: 'nobody' };
  }

  private async accessCallerOf(
    viewer: Viewer,
    question: Whom & { resourceId: string },
  ): Promise<Caller> {
    const { principal, policy } = viewer;
    if (question.token == null && question.user == null && principal.kind === 'token') {
      const { audience } = principal;
      if (audience.includes(question.resourceId)) return principal;
      throw forbiddenError("This resourceId is not in the token's audience.");
    }
    if (principal.kind !== 'token' || viewer.caller.kind !== 'nobody') {
      checkMayAsk(viewer, question.resourceId);
      const asksOfItself = question.token == null && question.user == null;
      return asksOfItself ? viewer.caller : this.callerOf(question);
    }
    // A person may name themselves, and is then answered as their own token.
    const named = await this.callerOf(question);
    const namedId =
      named.kind === 'user'
        ? findUser(policy, named.name)?.id
        : named.kind === 'token' && named.userId;
    if (!namedId || namedId !== principal.userId) {
      throw forbiddenError("A user's token may ask only about that user.");
    }
    return this.accessCallerOf(viewer, { resourceId: question.resourceId });
  }
}

function checkWhom({ token, user }: Whom): void {
  if (token && user != null) throw badInputError('Give `token` or `user`, not both.');
}

function checkMayAsk(viewer: Viewer, resourceId: string): void {
  const { principal, policy } = viewer;
  if (principal.kind === 'application') {
    if (policy.table('application').get(principal.applicationId)?.resourceId === resourceId) return;
    throw forbiddenError('An application may ask only about its own resourceId.');
  }
  if (viewer.canIn(applicationAt(policy, resourceId)?.id ?? '', 'decisions.check')) return;
  throw forbiddenError(
    "Asking needs the application's code and secret, or the permission doorward:decisions.check.",
  );
}
