import { Ctx, Query, Resolver } from 'type-graphql';
import type { ApplicationRecord } from '../decision/records.js';
import { invalid } from '../errors/mistake.js';
import type { Context } from '../graphql/context.js';
import { Input } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { applicationToAsk, lookupWithUser } from './asking.js';
import { chainViews } from './chain-views.js';
import { explain } from './explain.js';
import { ExplainInput, ExplanationView } from './explain.types.js';
import { ITEM_KINDS } from './items.js';
import { callerNamed, itemNamed, type Question } from './question.js';

function aboutOf(
  context: Context,
  application: ApplicationRecord,
  input: ExplainInput,
): Question['about'] {
  const { method, path } = input;
  const namesItem = ITEM_KINDS.some((kind) => input[kind] != null);
  if (namesItem && method == null && path == null)
    return itemNamed(context.lookup, application, input);
  if (!namesItem && method != null && path != null) return { kind: 'request', method, path };
  throw invalid('Give `method` and `path`, or else one page, button, apiRule or permission.');
}

@Resolver()
export class ExplainResolver {
  @Query(() => ExplanationView, {
    description: 'Why somebody may, or may not, do or see something.',
  })
  @Requires('decisions.check or owner')
  explain(
    @Input(() => ExplainInput) input: ExplainInput,
    @Ctx() context: Context,
  ): ExplanationView {
    const { policy, viewer } = context;
    const application = applicationToAsk(context, input.application, 'decisions.check');
    const caller = callerNamed(lookupWithUser(context, input.user), application, input);
    const about = aboutOf(context, application, input);
    const explanation = explain(policy, { application, caller, about }, viewer.now);
    return {
      ...explanation,
      chains: chainViews(viewer, explanation.chains),
      wouldGrant: explanation.wouldGrant.filter((role) => viewer.sees('role', role)),
    };
  }
}
