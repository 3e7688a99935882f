import { Args, Ctx, FieldResolver, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import { isBuiltIn } from '../administration/built-ins.js';
import { Application } from '../applications/application.types.js';
import { AccessView } from '../authorization/decision.types.js';
import { accessAnswer, type AccessAnswer } from '../authorization/decisions.js';
import type {
  ApplicationRecord,
  GroupRecord,
  PermissionRecord,
  RoleRecord,
  UserRecord,
} from '../decision/records.js';
import { PageArgs, searchList, type Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Input, Text } from '../graphql/decorators.js';
import { DeletePayload } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { Group } from '../groups/group.types.js';
import { Permission } from '../permissions/permission.types.js';
import { parse } from '../policy/fields.js';
import { memberCountOf, membersOf } from '../users/members.js';
import { UserConnection } from '../users/user.types.js';
import { Draft } from '../writes/draft.js';
import { expectVersion, expectVersions } from '../writes/expect-version.js';
import {
  CreateRoleInput,
  Role,
  RoleConnection,
  RoleInput,
  RolePayload,
  RolesArgs,
  RolesPayload,
  UpdateRoleInput,
  UpdateRolePermissionsInput,
} from './role.types.js';
import { roleFields, saveRole, updateRolePermissions } from './save-role.js';

const roleNamed = (draft: Draft, input: RoleInput): RoleRecord =>
  expectVersion(draft.lookup.one('role', input.role, 'role'), input.expectedVersion);

@Resolver(() => Role)
export class RoleResolver {
  @Query(() => Role, { nullable: true, description: 'One role.' })
  @Requires('roles.read or owner')
  role(@Text('code', 'Its code.') code: string, @Ctx() context: Context): RoleRecord | undefined {
    return context.lookup.find('role', code);
  }

  @Query(() => RoleConnection, { description: 'Roles, by code.' })
  @Requires('roles.read or owner')
  roles(@Args(() => RolesArgs) args: RolesArgs, @Ctx() context: Context): Connection<RoleRecord> {
    const roles = context
      .allVisible('role')
      .filter(({ enabled }) => enabled === (args.enabled ?? enabled));
    return searchList(roles, args, ({ code, name }) => [code, name]);
  }

  @Mutation(() => RolePayload, { description: 'Adds a role.' })
  @Requires('roles.write or owner')
  createRole(
    @Input(() => CreateRoleInput) input: CreateRoleInput,
    @Ctx() context: Context,
  ): Promise<RolePayload> {
    return context.write(input, (draft) => ({
      role: saveRole(draft, undefined, parse(roleFields, input)),
    }));
  }

  @Mutation(() => RolePayload, { description: 'Edits a role.' })
  @Requires('roles.write or owner')
  updateRole(
    @Input(() => UpdateRoleInput) input: UpdateRoleInput,
    @Ctx() context: Context,
  ): Promise<RolePayload> {
    return context.write(input, (draft) => ({
      role: saveRole(draft, roleNamed(draft, input), parse(roleFields, input)),
    }));
  }

  @Mutation(() => RolePayload, { description: 'Makes a role give its permissions again.' })
  @Requires('roles.write or owner')
  enableRole(
    @Input(() => RoleInput) input: RoleInput,
    @Ctx() context: Context,
  ): Promise<RolePayload> {
    return context.write(input, (draft) => ({
      role: saveRole(draft, roleNamed(draft, input), { enabled: true }),
    }));
  }

  @Mutation(() => RolePayload, {
    description: 'Makes a role give nothing, while its holders keep it.',
  })
  @Requires('roles.write or owner')
  disableRole(
    @Input(() => RoleInput) input: RoleInput,
    @Ctx() context: Context,
  ): Promise<RolePayload> {
    return context.write(input, (draft) => ({
      role: saveRole(draft, roleNamed(draft, input), { enabled: false }),
    }));
  }

  @Mutation(() => RolesPayload, { description: 'Sets many cells of the role matrix, all or none.' })
  @Requires('roles.write or owner')
  updateRolePermissions(
    @Input(() => UpdateRolePermissionsInput) input: UpdateRolePermissionsInput,
    @Ctx() context: Context,
  ): Promise<RolesPayload> {
    return context.write(input, (draft) => {
      expectVersions(input.expectedVersions, (code) => draft.lookup.one('role', code));
      return { roles: updateRolePermissions(draft, input.cells) };
    });
  }

  @Mutation(() => DeletePayload, {
    description: 'Deletes a role, and takes it from all who hold it.',
  })
  @Requires('roles.write or owner')
  deleteRole(
    @Input(() => RoleInput) input: RoleInput,
    @Ctx() context: Context,
  ): Promise<DeletePayload> {
    return context.write(input, (draft) => {
      draft.remove('role', roleNamed(draft, input).id);
      return {};
    });
  }

  @FieldResolver(() => Boolean, { description: 'Whether Doorward itself keeps it.' })
  builtIn(@Root() role: RoleRecord, @Ctx() context: Context): boolean {
    return isBuiltIn(context.policy, 'role', role);
  }

  @FieldResolver(() => Boolean, {
    description:
      'Whether the caller manages it: with roles.write, or as the owner of all that it gives.',
  })
  viewerCanEdit(@Root() role: RoleRecord, @Ctx() context: Context): boolean {
    return context.viewer.manages('role', role);
  }

  @FieldResolver(() => [Permission], { description: 'The permissions that it gives directly.' })
  permissions(@Root() role: RoleRecord, @Ctx() context: Context): PermissionRecord[] {
    return context.visible('permission', role.permissionIds);
  }

  @FieldResolver(() => [Role], { description: 'The roles whose permissions it also gives.' })
  includes(@Root() role: RoleRecord, @Ctx() context: Context): RoleRecord[] {
    return context.visible('role', role.includedRoleIds);
  }

  @FieldResolver(() => [Application], {
    description: 'The applications that its holders administer in Doorward.',
  })
  owns(@Root() role: RoleRecord, @Ctx() context: Context): ApplicationRecord[] {
    return context.visible('application', role.ownedApplicationIds);
  }

  @FieldResolver(() => [Group], { description: 'The groups that were given it directly.' })
  groups(@Root() role: RoleRecord, @Ctx() context: Context): GroupRecord[] {
    return context.allVisible('group').filter((group) => group.roleIds.includes(role.id));
  }

  @FieldResolver(() => UserConnection, {
    description: 'The users who were given it directly, by username.',
  })
  @Requires('users.read')
  members(
    @Root() role: RoleRecord,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection<UserRecord>> {
    return membersOf(context, 'role', role.id, args);
  }

  @FieldResolver(() => Int, { description: 'How many users were given it directly.' })
  memberCount(@Root() role: RoleRecord, @Ctx() context: Context): Promise<number> {
    return memberCountOf(context, 'role', role.id);
  }

  @FieldResolver(() => AccessView, {
    description: 'What someone with only this role would see of an application.',
  })
  access(
    @Root() role: RoleRecord,
    @Text('application', "The application's code.") code: string,
    @Ctx() context: Context,
  ): AccessAnswer {
    const application = context.lookup.one('application', code);
    return accessAnswer(context.policy, application, { kind: 'roles', roleIds: [role.id] });
  }
}
