import { Arg, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type { Decision } from '../decision/decide.js';
import type { Json } from '../decision/records.js';
import type { Context } from '../graphql/context.js';
import { Input, Text } from '../graphql/decorators.js';
import { LIMITS } from '../graphql/limits.js';
import { Requires } from '../graphql/requires.js';
import { JsonScalar } from '../graphql/scalars.js';
import type { MaybePromise } from '../maybe-promise.js';
import { AccessInput, AccessView, AuthorizeInput, DecisionView } from './decision.types.js';
import { Decisions, type AccessAnswer } from './decisions.js';

@Resolver(() => AccessView)
export class DecisionResolver {
  @Query(() => DecisionView, { description: 'May this caller make this request?' })
  @Requires('any credential')
  authorize(
    @Input(() => AuthorizeInput) input: AuthorizeInput,
    @Ctx() context: Context,
  ): MaybePromise<Decision> {
    return context.services.get(Decisions).authorize(context.viewer, input);
  }

  @Query(() => [DecisionView], {
    description: 'Several decisions from one policy, in the order asked.',
  })
  @Requires('any credential')
  authorizeMany(
    @Arg('inputs', () => [AuthorizeInput], { description: `At most ${LIMITS.batch}.` })
    inputs: AuthorizeInput[],
    @Ctx() context: Context,
  ): MaybePromise<Decision[]> {
    return context.services.get(Decisions).authorizeMany(context.viewer, inputs);
  }

  @Query(() => AccessView, {
    description: 'What one user sees of one application. With neither token nor user: the caller.',
  })
  @Requires('any credential')
  access(
    @Input(() => AccessInput) input: AccessInput,
    @Ctx() context: Context,
  ): Promise<AccessAnswer> {
    return context.services.get(Decisions).access(context.viewer, input);
  }

  @FieldResolver(() => JsonScalar, {
    description:
      'The visible page tree in order, ready for the router: an array of {path, name, component, redirect, meta, children}, with any other fields that the pages were imported with.',
  })
  routes(@Root() { access }: AccessAnswer): Json[] {
    return access?.routes() ?? [];
  }

  @FieldResolver(() => [String], { description: 'The visible button codes of a page.' })
  buttons(
    @Root() { access }: AccessAnswer,
    @Text('page', "The page's key, or the URL path that the browser is on.") page: string,
  ): string[] {
    return access?.buttons(page) ?? [];
  }

  @FieldResolver(() => [String], {
    description: "The codes of the application's permissions that are held.",
  })
  permissions(@Root() { access }: AccessAnswer): string[] {
    return access?.permissions() ?? [];
  }
}
