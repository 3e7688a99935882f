import { ArgsType, InputType, ObjectType } from 'type-graphql';
import type { RoleRecord, UserRecord } from '../decision/records.js';
import { connectionType, SearchArgs } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { ExpectedVersion, Payload, WriteInput, WritePayload } from '../graphql/payload.js';
import { RecordView } from '../graphql/record-view.js';
import { Requires } from '../graphql/requires.js';
import { DateTime } from '../graphql/scalars.js';
import { Role } from '../roles/role.types.js';

@ObjectType({ description: 'A person who signs in.' })
@Requires('users.read')
export class User extends RecordView {
  @NonNull(() => String, 'Signs in, in any letter case.')
  username!: string;

  @Nullable(() => String, 'Also signs in.')
  email!: string | null;

  @Nullable(() => String, 'Also signs in, however it is spaced.')
  phone!: string | null;

  @Nullable(() => String, 'What people call them.')
  displayName!: string | null;

  @NonNull(() => Boolean, 'Disabling a user ends their sign-ins for good.')
  enabled!: boolean;

  @NonNull(() => Boolean, 'They must choose a new password at the next sign-in.')
  mustChangePassword!: boolean;
}

export const UserConnection = connectionType('User', () => User);

@ObjectType('Assignment', { description: 'A role given to a user directly.' })
@Requires('parent')
export class AssignmentView {
  @NonNull(() => Role, 'The role.')
  role!: RoleRecord;

  @Nullable(() => DateTime, 'When it comes into force. Null: at once.')
  startsAt!: number | null;

  @Nullable(() => DateTime, 'When it ends. Null: never.')
  endsAt!: number | null;

  @NonNull(() => Boolean, 'Whether the present moment lies within its dates.')
  inForce!: boolean;
}

@ArgsType()
export class UsersArgs extends SearchArgs {
  @Nullable(() => Boolean, 'Only enabled, or only disabled, ones.')
  enabled?: boolean | null;

  @Nullable(() => String, 'Only those who were given this role directly.')
  role?: string | null;

  @Nullable(() => String, 'Only the direct members of this group.')
  group?: string | null;
}

@InputType({ description: 'A role, with optional dates.' })
export class AssignmentInput {
  @NonNull(() => String, "The role's code.")
  role!: string;

  @Nullable(() => DateTime, 'When it comes into force. Null: at once.')
  startsAt?: Date | null;

  @Nullable(() => DateTime, 'When it ends. Null: never.')
  endsAt?: Date | null;
}

@InputType()
abstract class UserFieldsInput extends WriteInput {
  @Nullable(() => String, 'Also signs in.')
  email?: string | null;

  @Nullable(() => String, 'Also signs in, however it is spaced.')
  phone?: string | null;

  @Nullable(() => String, 'What people call them.')
  displayName?: string | null;

  @Nullable(() => Boolean, 'Disabling a user ends their sign-ins for good.')
  enabled?: boolean | null;

  @Nullable(() => [AssignmentInput], 'The roles given directly.')
  roles?: AssignmentInput[] | null;

  @Nullable(() => [String], 'Codes of the groups that they are in.')
  groups?: string[] | null;
}

@InputType({ description: 'A new user.' })
export class CreateUserInput extends UserFieldsInput {
  @NonNull(() => String, 'No username, email or phone may name two users.')
  username!: string;

  @Nullable(() => String, 'Without one, the user cannot sign in yet.')
  password?: string | null;

  @Nullable(
    () => Boolean,
    'Whether they must choose their own at the next sign-in. By default true.',
  )
  mustChangePassword?: boolean | null;
}

@InputType({ description: 'Omitted fields stay as they are; a list replaces that list.' })
export class UpdateUserInput extends UserFieldsInput {
  @NonNull(() => String, 'A username or UUID.')
  user!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;

  @Nullable(() => String, 'A new username.')
  username?: string | null;
}

@InputType({ description: 'Names a user.' })
export class UserInput extends WriteInput {
  @NonNull(() => String, 'A username or UUID.')
  user!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;
}

@InputType({ description: 'A new password for a user.' })
export class SetPasswordInput extends UserInput {
  @NonNull(() => String, 'The new password.')
  password!: string;

  @Nullable(
    () => Boolean,
    'Whether they must choose their own at the next sign-in. By default true.',
  )
  mustChangePassword?: boolean | null;
}

@InputType({ description: 'A user and a role.' })
export class RevokeRoleInput extends WriteInput {
  @NonNull(() => String, 'A username or UUID.')
  user!: string;

  @NonNull(() => String, "The role's code.")
  role!: string;
}

@InputType({ description: 'A user, a role and optional dates.' })
export class AssignRoleInput extends RevokeRoleInput {
  @Nullable(() => DateTime, 'When it comes into force. Null: at once.')
  startsAt?: Date | null;

  @Nullable(() => DateTime, 'When it ends. Null: never.')
  endsAt?: Date | null;
}

@InputType({ description: 'Some users and some roles.' })
export class RevokeRolesInput extends WriteInput {
  @NonNull(() => [String], 'Usernames or UUIDs.')
  users!: string[];

  @NonNull(() => [String], 'Role codes.')
  roles!: string[];
}

@InputType({ description: 'Some users, some roles and optional dates.' })
export class AssignRolesInput extends RevokeRolesInput {
  @Nullable(() => DateTime, 'When it comes into force. Null: at once.')
  startsAt?: Date | null;

  @Nullable(() => DateTime, 'When it ends. Null: never.')
  endsAt?: Date | null;
}

@Payload('The outcome of a change to a user.')
export class UserPayload extends WritePayload {
  @Nullable(() => User, 'The user afterwards.')
  user!: UserRecord;
}

@Payload('The outcome of a change to several users.')
export class UsersPayload extends WritePayload {
  @NonNull(() => [User], 'The named users afterwards.')
  users!: UserRecord[];
}
