import { Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../graphql/context.js';
import { Input } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { parse } from '../policy/fields.js';
import { addAssignments, assignmentOf, periodFields, removeAssignments } from './assignments.js';
import { editUsers, userNamed } from './named-users.js';
import {
  AssignRoleInput,
  AssignRolesInput,
  RevokeRoleInput,
  RevokeRolesInput,
  UserPayload,
  UsersPayload,
} from './user.types.js';

@Resolver()
export class AssignmentResolver {
  @Mutation(() => UserPayload, {
    description: 'Gives a user a role. If they have it already, its dates are replaced.',
  })
  @Requires('users.write')
  assignRole(
    @Input(() => AssignRoleInput) input: AssignRoleInput,
    @Ctx() context: Context,
  ): Promise<UserPayload> {
    return context.write(input, (draft) => {
      const user = userNamed(draft, input);
      const role = draft.lookup.one('role', input.role, 'role');
      return {
        user: addAssignments(draft, user, [assignmentOf(role.id, parse(periodFields, input))]),
      };
    });
  }

  @Mutation(() => UserPayload, {
    description:
      'Takes a role that was given directly from a user. If they lack it, nothing changes.',
  })
  @Requires('users.write')
  revokeRole(
    @Input(() => RevokeRoleInput) input: RevokeRoleInput,
    @Ctx() context: Context,
  ): Promise<UserPayload> {
    return context.write(input, (draft) => {
      const user = userNamed(draft, input);
      return {
        user: removeAssignments(draft, user, [draft.lookup.one('role', input.role, 'role').id]),
      };
    });
  }

  @Mutation(() => UsersPayload, {
    description: 'Gives each of some users each of some roles, all or none.',
  })
  @Requires('users.write')
  assignRoles(
    @Input(() => AssignRolesInput) input: AssignRolesInput,
    @Ctx() context: Context,
  ): Promise<UsersPayload> {
    return context.write(input, async (draft) => {
      const period = parse(periodFields, input);
      const added = (draft.lookup.ids('role', input.roles, 'roles') ?? []).map((id) =>
        assignmentOf(id, period),
      );
      return {
        users: await editUsers(draft, input.users, (user) => addAssignments(draft, user, added)),
      };
    });
  }

  @Mutation(() => UsersPayload, {
    description: 'Takes each of some roles from each of some users, all or none.',
  })
  @Requires('users.write')
  revokeRoles(
    @Input(() => RevokeRolesInput) input: RevokeRolesInput,
    @Ctx() context: Context,
  ): Promise<UsersPayload> {
    return context.write(input, async (draft) => {
      const roleIds = draft.lookup.ids('role', input.roles, 'roles') ?? [];
      return {
        users: await editUsers(draft, input.users, (user) =>
          removeAssignments(draft, user, roleIds),
        ),
      };
    });
  }
}
