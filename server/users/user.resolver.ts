import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { isInForce } from '../decision/holdings.js';
import type { GroupRecord, UserRecord } from '../decision/records.js';
import { compareText } from '../decision/rule-order.js';
import type { Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Input, Text } from '../graphql/decorators.js';
import { DeletePayload } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { Group } from '../groups/group.types.js';
import { parse } from '../policy/fields.js';
import { userNamed } from './named-users.js';
import { hashNewPassword } from './passwords.js';
import { saveUser, setPasswordHash, userFields } from './save-user.js';
import { searchUsers } from './user-search.js';
import {
  AssignmentView,
  CreateUserInput,
  SetPasswordInput,
  UpdateUserInput,
  User,
  UserConnection,
  UserInput,
  UserPayload,
  UsersArgs,
} from './user.types.js';

@Resolver(() => User)
export class UserResolver {
  @Query(() => User, { nullable: true, description: 'One user.' })
  @Requires('users.read')
  user(
    @Text('user', 'A username or UUID.') name: string,
    @Ctx() context: Context,
  ): UserRecord | undefined {
    return context.lookup.find('user', name);
  }

  @Query(() => UserConnection, {
    description:
      'Users, by username. The search covers username, display name, email, phone and UUID.',
  })
  @Requires('users.read')
  users(
    @Args(() => UsersArgs) args: UsersArgs,
    @Ctx() context: Context,
  ): Promise<Connection<UserRecord>> {
    return searchUsers(context, args);
  }

  @Mutation(() => UserPayload, { description: 'Registers a user.' })
  @Requires('users.write')
  async createUser(
    @Input(() => CreateUserInput) input: CreateUserInput,
    @Ctx() context: Context,
  ): Promise<UserPayload> {
    const fields = parse(userFields, input);
    const hash = input.password == null ? null : await hashNewPassword(input.password);
    return context.write(input, (draft) => {
      const user = saveUser(draft, undefined, fields);
      const mustChange = input.mustChangePassword ?? true;
      return { user: hash ? setPasswordHash(draft, user, hash, { mustChange }) : user };
    });
  }

  @Mutation(() => UserPayload, { description: 'Edits a user.' })
  @Requires('users.write')
  updateUser(
    @Input(() => UpdateUserInput) input: UpdateUserInput,
    @Ctx() context: Context,
  ): Promise<UserPayload> {
    return context.write(input, (draft) => ({
      user: saveUser(draft, userNamed(draft, input), parse(userFields, input)),
    }));
  }

  @Mutation(() => UserPayload, {
    description: 'Lets a user sign in again. Their old tokens stay dead.',
  })
  @Requires('users.write')
  enableUser(
    @Input(() => UserInput) input: UserInput,
    @Ctx() context: Context,
  ): Promise<UserPayload> {
    return context.write(input, (draft) => ({
      user: saveUser(draft, userNamed(draft, input), { enabled: true }),
    }));
  }

  @Mutation(() => UserPayload, {
    description: "Ends a user's sign-ins and tokens, and refuses new ones.",
  })
  @Requires('users.write')
  disableUser(
    @Input(() => UserInput) input: UserInput,
    @Ctx() context: Context,
  ): Promise<UserPayload> {
    return context.write(input, (draft) => ({
      user: saveUser(draft, userNamed(draft, input), { enabled: false }),
    }));
  }

  @Mutation(() => UserPayload, {
    description: "Sets a user's password, and ends their sign-ins and tokens.",
  })
  @Requires('users.write')
  async setPassword(
    @Input(() => SetPasswordInput) input: SetPasswordInput,
    @Ctx() context: Context,
  ): Promise<UserPayload> {
    const hash = await hashNewPassword(input.password);
    const mustChange = input.mustChangePassword ?? true;
    return context.write(input, (draft) => ({
      user: setPasswordHash(draft, userNamed(draft, input), hash, { mustChange }),
    }));
  }

  @Mutation(() => DeletePayload, {
    description: 'Deletes a user, with their assignments and sign-ins.',
  })
  @Requires('users.write')
  deleteUser(
    @Input(() => UserInput) input: UserInput,
    @Ctx() context: Context,
  ): Promise<DeletePayload> {
    return context.write(input, (draft) => {
      draft.remove('user', userNamed(draft, input).id);
      return {};
    });
  }

  @FieldResolver(() => Boolean, { description: 'Without one, the user cannot sign in yet.' })
  hasPassword(@Root() user: UserRecord): boolean {
    return user.passwordHash !== null;
  }

  @FieldResolver(() => Boolean, { description: 'Whether they have enrolled an authenticator.' })
  hasSecondFactor(@Root() user: UserRecord): boolean {
    return user.totpSecret !== null;
  }

  @FieldResolver(() => [AssignmentView], {
    description: 'The roles that they were given directly, by code.',
  })
  assignments(@Root() user: UserRecord, @Ctx() context: Context): AssignmentView[] {
    return user.assignments
      .map((assignment) => ({
        ...assignment,
        role: context.linked('role', assignment.roleId),
        inForce: isInForce(assignment, Date.now()),
      }))
      .sort((a, b) => compareText(a.role.code, b.role.code));
  }

  @FieldResolver(() => [Group], { description: 'The groups that they are in directly.' })
  groups(@Root() user: UserRecord, @Ctx() context: Context): GroupRecord[] {
    return context.visible('group', user.groupIds);
  }
}
