import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { ApiKeyRecord, RoleRecord } from '../decision/records.js';
import { SearchArgs, searchList, type Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Input, Text } from '../graphql/decorators.js';
import { DeletePayload } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { parse } from '../policy/fields.js';
import { Role } from '../roles/role.types.js';
import { randomSecret } from '../secrets/random-secrets.js';
import { Draft } from '../writes/draft.js';
import { expectVersion } from '../writes/expect-version.js';
import {
  ApiKey,
  ApiKeyConnection,
  ApiKeyInput,
  ApiKeyPayload,
  CreateApiKeyInput,
  CreateApiKeyPayload,
  UpdateApiKeyInput,
} from './api-key.types.js';
import { API_KEY_PREFIX, apiKeyFields, createApiKey, updateApiKey } from './save-api-key.js';

const keyNamed = (draft: Draft, input: ApiKeyInput): ApiKeyRecord =>
  expectVersion(draft.lookup.one('apiKey', input.apiKey, 'apiKey'), input.expectedVersion);

@Resolver(() => ApiKey)
export class ApiKeyResolver {
  @Query(() => ApiKey, { nullable: true, description: 'One API key.' })
  @Requires('apiKeys.read')
  apiKey(
    @Text('name', 'Its name.') name: string,
    @Ctx() context: Context,
  ): ApiKeyRecord | undefined {
    return context.lookup.find('apiKey', name);
  }

  @Query(() => ApiKeyConnection, { description: 'API keys, by name.' })
  @Requires('apiKeys.read')
  apiKeys(
    @Args(() => SearchArgs) args: SearchArgs,
    @Ctx() context: Context,
  ): Connection<ApiKeyRecord> {
    return searchList(context.allVisible('apiKey'), args, ({ name }) => [name]);
  }

  @Mutation(() => CreateApiKeyPayload, { description: 'Makes an API key.' })
  @Requires('apiKeys.write')
  createApiKey(
    @Input(() => CreateApiKeyInput) input: CreateApiKeyInput,
    @Ctx() context: Context,
  ): Promise<CreateApiKeyPayload> {
    return context.write(input, (draft) => {
      const secret = randomSecret(API_KEY_PREFIX);
      const apiKey = createApiKey(draft, parse(apiKeyFields, input), secret);
      return { apiKey, secret: input.dryRun ? null : secret };
    });
  }

  @Mutation(() => ApiKeyPayload, { description: 'Edits an API key.' })
  @Requires('apiKeys.write')
  updateApiKey(
    @Input(() => UpdateApiKeyInput) input: UpdateApiKeyInput,
    @Ctx() context: Context,
  ): Promise<ApiKeyPayload> {
    return context.write(input, (draft) => ({
      apiKey: updateApiKey(draft, keyNamed(draft, input), parse(apiKeyFields, input)),
    }));
  }

  @Mutation(() => ApiKeyPayload, { description: 'Accepts an API key again.' })
  @Requires('apiKeys.write')
  enableApiKey(
    @Input(() => ApiKeyInput) input: ApiKeyInput,
    @Ctx() context: Context,
  ): Promise<ApiKeyPayload> {
    return context.write(input, (draft) => ({
      apiKey: updateApiKey(draft, keyNamed(draft, input), { enabled: true }),
    }));
  }

  @Mutation(() => ApiKeyPayload, { description: 'Refuses an API key until it is enabled.' })
  @Requires('apiKeys.write')
  disableApiKey(
    @Input(() => ApiKeyInput) input: ApiKeyInput,
    @Ctx() context: Context,
  ): Promise<ApiKeyPayload> {
    return context.write(input, (draft) => ({
      apiKey: updateApiKey(draft, keyNamed(draft, input), { enabled: false }),
    }));
  }

  @Mutation(() => DeletePayload, { description: 'Deletes an API key.' })
  @Requires('apiKeys.write')
  deleteApiKey(
    @Input(() => ApiKeyInput) input: ApiKeyInput,
    @Ctx() context: Context,
  ): Promise<DeletePayload> {
    return context.write(input, (draft) => {
      draft.remove('apiKey', keyNamed(draft, input).id);
      return {};
    });
  }

  @FieldResolver(() => [Role], { description: 'The roles that it holds.' })
  roles(@Root() key: ApiKeyRecord, @Ctx() context: Context): RoleRecord[] {
    return context.visible('role', key.roleIds);
  }
}
