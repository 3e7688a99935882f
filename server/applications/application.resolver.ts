import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import { ApiRuleConnection, ApiRulesArgs } from '../api-rules/api-rule.types.js';
import {
  BUILT_IN_APPLICATION,
  type ApiRuleRecord,
  type ApplicationRecord,
  type PageRecord,
  type PermissionRecord,
  type RoleRecord,
} from '../decision/records.js';
import { compareRules } from '../decision/rule-order.js';
import { invalid } from '../errors/mistake.js';
import { SearchArgs, searchList, type Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Input, Text } from '../graphql/decorators.js';
import { DeletePayload } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { DateTime } from '../graphql/scalars.js';
import { pageTreeOf } from '../pages/page-tree.js';
import { PageConnection } from '../pages/page.types.js';
import { PermissionConnection } from '../permissions/permission.types.js';
import { parse } from '../policy/fields.js';
import { Role } from '../roles/role.types.js';
import { randomSecret } from '../secrets/random-secrets.js';
import { Draft } from '../writes/draft.js';
import { expectVersion } from '../writes/expect-version.js';
import {
  Application,
  ApplicationConnection,
  ApplicationInput,
  ApplicationPayload,
  ApplicationsArgs,
  ApplicationSecretPayload,
  CreateApplicationInput,
  RotateClientSecretInput,
  UpdateApplicationInput,
} from './application.types.js';
import { withSecret } from './client-secrets.js';
import { applicationFields, saveApplication } from './save-application.js';

const applicationNamed = (draft: Draft, input: ApplicationInput): ApplicationRecord =>
  expectVersion(
    draft.lookup.one('application', input.application, 'application'),
    input.expectedVersion,
  );

const rotationFields = z.object({
  overlapSeconds: z
    .int()
    .min(0)
    .max(366 * 86_400)
    .nullish(),
});

@Resolver(() => Application)
export class ApplicationResolver {
  @Query(() => Application, { nullable: true, description: 'One application.' })
  @Requires('applications.read or owner')
  application(
    @Text('code', 'Its code.') code: string,
    @Ctx() context: Context,
  ): ApplicationRecord | undefined {
    return context.lookup.find('application', code);
  }

  @Query(() => ApplicationConnection, { description: 'Applications, by code.' })
  @Requires('applications.read or owner')
  applications(
    @Args(() => ApplicationsArgs) args: ApplicationsArgs,
    @Ctx() context: Context,
  ): Connection<ApplicationRecord> {
    const applications = context
      .allVisible('application')
      .filter(({ enabled }) => enabled === (args.enabled ?? enabled));
    return searchList(applications, args, (one) => [one.code, one.name, one.resourceId]);
  }

  @Mutation(() => ApplicationSecretPayload, { description: 'Registers an application.' })
  @Requires('applications.write')
  createApplication(
    @Input(() => CreateApplicationInput) input: CreateApplicationInput,
    @Ctx() context: Context,
  ): Promise<ApplicationSecretPayload> {
    return context.write(input, (draft) => {
      const generated =
        input.publicClient || input.clientSecret != null ? undefined : randomSecret();
      const fields = parse(applicationFields, {
        ...input,
        clientSecret: input.clientSecret ?? generated,
      });
      const application = saveApplication(draft, undefined, fields);
      return { application, clientSecret: input.dryRun ? null : (generated ?? null) };
    });
  }

  @Mutation(() => ApplicationPayload, { description: 'Edits an application.' })
  @Requires('applications.write or owner')
  updateApplication(
    @Input(() => UpdateApplicationInput) input: UpdateApplicationInput,
    @Ctx() context: Context,
  ): Promise<ApplicationPayload> {
    return context.write(input, (draft) => ({
      application: saveApplication(
        draft,
        applicationNamed(draft, input),
        parse(applicationFields, input),
      ),
    }));
  }

  @Mutation(() => ApplicationPayload, {
    description: 'Enables an application. Its old tokens stay dead.',
  })
  @Requires('applications.write or owner')
  enableApplication(
    @Input(() => ApplicationInput) input: ApplicationInput,
    @Ctx() context: Context,
  ): Promise<ApplicationPayload> {
    return context.write(input, (draft) => ({
      application: saveApplication(draft, applicationNamed(draft, input), { enabled: true }),
    }));
  }

  @Mutation(() => ApplicationPayload, {
    description: "Denies all of an application's requests, and ends its tokens.",
  })
  @Requires('applications.write or owner')
  disableApplication(
    @Input(() => ApplicationInput) input: ApplicationInput,
    @Ctx() context: Context,
  ): Promise<ApplicationPayload> {
    return context.write(input, (draft) => ({
      application: saveApplication(draft, applicationNamed(draft, input), { enabled: false }),
    }));
  }

  @Mutation(() => ApplicationSecretPayload, { description: 'Gives an application a new secret.' })
  @Requires('applications.write or owner')
  rotateClientSecret(
    @Input(() => RotateClientSecretInput) input: RotateClientSecretInput,
    @Ctx() context: Context,
  ): Promise<ApplicationSecretPayload> {
    return context.write(input, (draft) => {
      const { id, publicClient, secrets } = applicationNamed(draft, input);
      if (publicClient) throw invalid('A public client has no secret.', 'application');
      const { overlapSeconds } = parse(rotationFields, input);
      const secret = randomSecret();
      const overlapUntil = overlapSeconds ? draft.now + overlapSeconds * 1000 : undefined;
      const application = draft.update('application', id, {
        secrets: withSecret(secrets, secret, overlapUntil),
      });
      return { application, clientSecret: input.dryRun ? null : secret };
    });
  }

  @Mutation(() => DeletePayload, {
    description: 'Deletes an application with its pages, API rules and permissions.',
  })
  @Requires('applications.write')
  deleteApplication(
    @Input(() => ApplicationInput) input: ApplicationInput,
    @Ctx() context: Context,
  ): Promise<DeletePayload> {
    return context.write(input, (draft) => {
      draft.remove('application', applicationNamed(draft, input).id);
      return {};
    });
  }

  @FieldResolver(() => Boolean, { description: 'Whether it stands for Doorward itself.' })
  builtIn(@Root() application: ApplicationRecord): boolean {
    return application.id === BUILT_IN_APPLICATION;
  }

  @FieldResolver(() => Boolean, { description: 'Whether it has a client secret.' })
  hasSecret(@Root() application: ApplicationRecord): boolean {
    return application.secrets.length > 0;
  }

  @FieldResolver(() => DateTime, {
    nullable: true,
    description: 'When the secret that was last replaced stops working, if it still works.',
  })
  oldSecretExpiresAt(@Root() application: ApplicationRecord): number | undefined {
    const expiresAt = application.secrets[1]?.expiresAt ?? 0;
    return expiresAt > Date.now() ? expiresAt : undefined;
  }

  @FieldResolver(() => [Application], {
    description: 'Other applications that its tokens may call.',
  })
  audiences(@Root() application: ApplicationRecord, @Ctx() context: Context): ApplicationRecord[] {
    return context.visible('application', application.audienceIds);
  }

  @FieldResolver(() => [Role], { description: 'The roles that its machine tokens hold.' })
  roles(@Root() application: ApplicationRecord, @Ctx() context: Context): RoleRecord[] {
    return context.visible('role', application.roleIds);
  }

  @FieldResolver(() => PageConnection, {
    description: 'Its pages in menu order: a page, all under it, then its next sibling.',
  })
  pages(
    @Root() application: ApplicationRecord,
    @Args(() => SearchArgs) args: SearchArgs,
    @Ctx() context: Context,
  ): Connection<PageRecord> {
    const pages = [...pageTreeOf(context.policy, application.id).nodes.values()].map(
      ({ page }) => page,
    );
    return searchList(pages, args, ({ key, name, path, meta }) => [
      key,
      name,
      path,
      typeof meta?.title === 'string' ? meta.title : null,
    ]);
  }

  @FieldResolver(() => ApiRuleConnection, {
    description: 'Its API rules, in the order in which they win.',
  })
  apiRules(
    @Root() application: ApplicationRecord,
    @Args(() => ApiRulesArgs) args: ApiRulesArgs,
    @Ctx() context: Context,
  ): Connection<ApiRuleRecord> {
    const rules = [...context.policy.table('apiRule').of(application.id).values()]
      .filter(({ authType }) => authType === (args.authType ?? authType))
      .sort(compareRules);
    return searchList(rules, args, (rule) => [`${rule.method} ${rule.pattern}`, rule.description]);
  }

  @FieldResolver(() => PermissionConnection, { description: 'Its permissions, by code.' })
  permissions(
    @Root() application: ApplicationRecord,
    @Args(() => SearchArgs) args: SearchArgs,
    @Ctx() context: Context,
  ): Connection<PermissionRecord> {
    const permissions = context.visible(
      'permission',
      context.policy.table('permission').of(application.id).keys(),
    );
    return searchList(permissions, args, ({ code, name }) => [code, name]);
  }
}
