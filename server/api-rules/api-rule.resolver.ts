import { Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { Application } from '../applications/application.types.js';
import { applicationOfInput, findIn, namedIn } from '../applications/named-in.js';
import type { ApiRuleRecord, ApplicationRecord } from '../decision/records.js';
import { at } from '../errors/mistake.js';
import type { Context } from '../graphql/context.js';
import { Input, Text } from '../graphql/decorators.js';
import { DeletePayload } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { parse } from '../policy/fields.js';
import { localNameOf } from '../policy/names.js';
import {
  ApiRule,
  ApiRuleInput,
  ApiRulePayload,
  ApiRulesPayload,
  CreateApiRuleInput,
  ReorderApiRulesInput,
  UpdateApiRuleInput,
} from './api-rule.types.js';
import { apiRuleFields, saveApiRule } from './save-api-rule.js';

@Resolver(() => ApiRule)
export class ApiRuleResolver {
  @Query(() => ApiRule, { nullable: true, description: 'One API rule.' })
  @Requires('applications.read or owner')
  apiRule(
    @Text('application', "The application's code.") application: string,
    @Text('key', 'Its key.') name: string,
    @Ctx() context: Context,
  ): ApiRuleRecord | undefined {
    return findIn(context, application, 'apiRule', name);
  }

  @Mutation(() => ApiRulePayload, { description: 'Adds an API rule.' })
  @Requires('applications.write or owner')
  createApiRule(
    @Input(() => CreateApiRuleInput) input: CreateApiRuleInput,
    @Ctx() context: Context,
  ): Promise<ApiRulePayload> {
    return context.write(input, (draft) => ({
      apiRule: saveApiRule(
        draft,
        applicationOfInput(draft, input),
        undefined,
        parse(apiRuleFields, input),
      ),
    }));
  }

  @Mutation(() => ApiRulePayload, { description: 'Edits an API rule.' })
  @Requires('applications.write or owner')
  updateApiRule(
    @Input(() => UpdateApiRuleInput) input: UpdateApiRuleInput,
    @Ctx() context: Context,
  ): Promise<ApiRulePayload> {
    return context.write(input, (draft) => ({
      apiRule: saveApiRule(draft, ...namedIn(draft, 'apiRule', input), parse(apiRuleFields, input)),
    }));
  }

  @Mutation(() => ApiRulesPayload, { description: 'Sets the order of several rules at once.' })
  @Requires('applications.write or owner')
  reorderApiRules(
    @Input(() => ReorderApiRulesInput) input: ReorderApiRulesInput,
    @Ctx() context: Context,
  ): Promise<ApiRulesPayload> {
    return context.write(input, (draft) => {
      const application = applicationOfInput(draft, input).code;
      const apiRules = input.orders.map((one, index) =>
        at(['orders', index], () =>
          saveApiRule(
            draft,
            ...namedIn(draft, 'apiRule', { ...one, application }),
            parse(apiRuleFields, one),
          ),
        ),
      );
      return { apiRules };
    });
  }

  @Mutation(() => DeletePayload, { description: 'Deletes an API rule and its grants.' })
  @Requires('applications.write or owner')
  deleteApiRule(
    @Input(() => ApiRuleInput) input: ApiRuleInput,
    @Ctx() context: Context,
  ): Promise<DeletePayload> {
    return context.write(input, (draft) => {
      draft.remove('apiRule', namedIn(draft, 'apiRule', input)[1].id);
      return {};
    });
  }

  @FieldResolver(() => String, {
    description: 'The method and the pattern, such as `GET /customers/**`.',
  })
  key(@Root() rule: ApiRuleRecord, @Ctx() context: Context): string {
    return localNameOf(context.policy, 'apiRule', rule);
  }

  @FieldResolver(() => Application, { description: 'The application that it belongs to.' })
  application(@Root() rule: ApiRuleRecord, @Ctx() context: Context): ApplicationRecord {
    return context.linked('application', rule.applicationId);
  }
}
