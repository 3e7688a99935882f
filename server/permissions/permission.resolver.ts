import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { Application } from '../applications/application.types.js';
import { applicationOfInput, findIn, namedIn } from '../applications/named-in.js';
import type {
  ApiGrant,
  ApplicationRecord,
  ButtonRecord,
  PageRecord,
  PermissionRecord,
  RoleRecord,
} from '../decision/records.js';
import { compareRules, compareText } from '../decision/rule-order.js';
import { searchList, type Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Input, Text } from '../graphql/decorators.js';
import { DeletePayload } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { Button } from '../pages/button.types.js';
import { Page } from '../pages/page.types.js';
import { parse } from '../policy/fields.js';
import { localNameOf, nameOf, type LocalKind } from '../policy/names.js';
import { Role } from '../roles/role.types.js';
import { expectVersions } from '../writes/expect-version.js';
import {
  ApiGrantView,
  CreatePermissionInput,
  GrantKeys,
  Permission,
  PermissionConnection,
  PermissionInput,
  PermissionPayload,
  PermissionsArgs,
  PermissionsPayload,
  UpdateGrantsInput,
  UpdatePermissionInput,
} from './permission.types.js';
import { permissionFields, savePermission } from './save-permission.js';
import { updateGrants } from './update-grants.js';

@Resolver(() => Permission)
export class PermissionResolver {
  @Query(() => Permission, { nullable: true, description: 'One permission.' })
  @Requires('applications.read or owner')
  permission(
    @Text('application', "The application's code.") application: string,
    @Text('code', 'Its code.') name: string,
    @Ctx() context: Context,
  ): PermissionRecord | undefined {
    return findIn(context, application, 'permission', name);
  }

  @Query(() => PermissionConnection, { description: 'Permissions of all applications, by key.' })
  @Requires('applications.read or owner')
  permissions(
    @Args(() => PermissionsArgs) args: PermissionsArgs,
    @Ctx() context: Context,
  ): Connection<PermissionRecord> {
    const only =
      args.application == null ? undefined : context.lookup.one('application', args.application);
    const permissions = context
      .allVisible('permission')
      .filter((one) => !only || one.applicationId === only.id);
    return searchList(permissions, args, (one) => [
      nameOf(context.policy, 'permission', one),
      one.name,
    ]);
  }

  @Mutation(() => PermissionPayload, { description: 'Adds a permission.' })
  @Requires('applications.write or owner')
  createPermission(
    @Input(() => CreatePermissionInput) input: CreatePermissionInput,
    @Ctx() context: Context,
  ): Promise<PermissionPayload> {
    return context.write(input, (draft) => ({
      permission: savePermission(
        draft,
        applicationOfInput(draft, input),
        undefined,
        parse(permissionFields, input),
      ),
    }));
  }

  @Mutation(() => PermissionPayload, { description: 'Edits a permission.' })
  @Requires('applications.write or owner')
  updatePermission(
    @Input(() => UpdatePermissionInput) input: UpdatePermissionInput,
    @Ctx() context: Context,
  ): Promise<PermissionPayload> {
    return context.write(input, (draft) => ({
      permission: savePermission(
        draft,
        ...namedIn(draft, 'permission', input),
        parse(permissionFields, input),
      ),
    }));
  }

  @Mutation(() => PermissionsPayload, {
    description: 'Sets many cells of a permission matrix, all or none.',
  })
  @Requires('applications.write or owner')
  updateGrants(
    @Input(() => UpdateGrantsInput) input: UpdateGrantsInput,
    @Ctx() context: Context,
  ): Promise<PermissionsPayload> {
    return context.write(input, async (draft) => {
      const application = applicationOfInput(draft, input);
      expectVersions(input.expectedVersions, (code) =>
        draft.lookup.oneIn(application, 'permission', code),
      );
      return { permissions: await updateGrants(draft, application, input.cells) };
    });
  }

  @Mutation(() => DeletePayload, {
    description: 'Deletes a permission, and takes it from its roles.',
  })
  @Requires('applications.write or owner')
  deletePermission(
    @Input(() => PermissionInput) input: PermissionInput,
    @Ctx() context: Context,
  ): Promise<DeletePayload> {
    return context.write(input, (draft) => {
      draft.remove('permission', namedIn(draft, 'permission', input)[1].id);
      return {};
    });
  }

  @FieldResolver(() => String, {
    description: "The application's code and its own, such as `crm:view`.",
  })
  key(@Root() permission: PermissionRecord, @Ctx() context: Context): string {
    return nameOf(context.policy, 'permission', permission);
  }

  @FieldResolver(() => Application, { description: 'The application that it belongs to.' })
  application(@Root() permission: PermissionRecord, @Ctx() context: Context): ApplicationRecord {
    return context.linked('application', permission.applicationId);
  }

  @FieldResolver(() => [Page], { description: 'The pages that it grants directly.' })
  pages(@Root() permission: PermissionRecord, @Ctx() context: Context): PageRecord[] {
    return context.visible('page', permission.pageIds);
  }

  @FieldResolver(() => [Button], { description: 'The buttons that it grants.' })
  buttons(@Root() permission: PermissionRecord, @Ctx() context: Context): ButtonRecord[] {
    return context.visible('button', permission.buttonIds);
  }

  @FieldResolver(() => [ApiGrantView], { description: 'The API rules that it grants directly.' })
  apiGrants(@Root() permission: PermissionRecord, @Ctx() context: Context): ApiGrantView[] {
    return permission.apiGrants
      .map(({ apiRuleId, signIn }) => ({ apiRule: context.linked('apiRule', apiRuleId), signIn }))
      .sort((a, b) => compareRules(a.apiRule, b.apiRule));
  }

  @FieldResolver(() => GrantKeys, {
    description:
      'The same as `pages`, `buttons` and `apiGrants`, and far cheaper for a large matrix.',
  })
  grantKeys(@Root() permission: PermissionRecord, @Ctx() context: Context): GrantKeys {
    const keys = (kind: LocalKind, ids: readonly string[]): string[] =>
      ids
        .map((id) => localNameOf(context.policy, kind, context.linked(kind, id)))
        .sort(compareText);
    const ruleKeys = (grants: readonly ApiGrant[]): string[] =>
      keys(
        'apiRule',
        grants.map((grant) => grant.apiRuleId),
      );
    return {
      pages: keys('page', permission.pageIds),
      buttons: keys('button', permission.buttonIds),
      apiRules: ruleKeys(permission.apiGrants),
      mfaApiRules: ruleKeys(permission.apiGrants.filter((grant) => grant.signIn === 'MFA')),
    };
  }

  @FieldResolver(() => [Role], { description: 'The roles that give it directly.' })
  roles(@Root() permission: PermissionRecord, @Ctx() context: Context): RoleRecord[] {
    const roles = [...context.policy.table('role').values()].filter((role) =>
      role.permissionIds.includes(permission.id),
    );
    return context.visible(
      'role',
      roles.map((role) => role.id),
    );
  }
}
