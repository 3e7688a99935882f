import { ArgsType, InputType, ObjectType } from 'type-graphql';
import type { RoleRecord } from '../decision/records.js';
import { connectionType, SearchArgs } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import {
  ExpectedVersion,
  Payload,
  VersionInput,
  WriteInput,
  WritePayload,
} from '../graphql/payload.js';
import { RecordView } from '../graphql/record-view.js';
import { Requires } from '../graphql/requires.js';

@ObjectType({ description: 'Permissions of any applications, and other roles.' })
@Requires('roles.read or owner')
export class Role extends RecordView {
  @NonNull(() => String, 'Its name in scripts.')
  code!: string;

  @NonNull(() => String, 'What people call it.')
  name!: string;

  @Nullable(() => String, 'What it is for.')
  description!: string | null;

  @NonNull(() => Boolean, 'A disabled role gives nothing, not even the roles that it includes.')
  enabled!: boolean;

  @NonNull(() => Boolean, 'Its holders must sign in with a second factor.')
  requireMfa!: boolean;
}

export const RoleConnection = connectionType('Role', () => Role);

@ArgsType()
export class RolesArgs extends SearchArgs {
  @Nullable(() => Boolean, 'Only enabled, or only disabled, ones.')
  enabled?: boolean | null;
}

@InputType()
abstract class RoleFieldsInput extends WriteInput {
  @Nullable(() => String, 'What people call it.')
  name?: string | null;

  @Nullable(() => String, 'What it is for.')
  description?: string | null;

  @Nullable(() => Boolean, 'A disabled role gives nothing, not even the roles that it includes.')
  enabled?: boolean | null;

  @Nullable(() => Boolean, 'Its holders must sign in with a second factor.')
  requireMfa?: boolean | null;

  @Nullable(() => [String], 'Each as `application:code`.')
  permissions?: string[] | null;

  @Nullable(() => [String], 'Codes of roles whose permissions it also gives.')
  includes?: string[] | null;

  @Nullable(() => [String], 'Codes of applications that its holders administer in Doorward.')
  owns?: string[] | null;
}

@InputType({ description: 'A new role.' })
export class CreateRoleInput extends RoleFieldsInput {
  @NonNull(() => String, 'Its name in scripts.')
  code!: string;
}

@InputType({ description: 'Omitted fields stay as they are; a list replaces that list.' })
export class UpdateRoleInput extends RoleFieldsInput {
  @NonNull(() => String, "The role's code.")
  role!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;

  @Nullable(() => String, 'A new code.')
  code?: string | null;
}

@InputType({ description: 'Names a role.' })
export class RoleInput extends WriteInput {
  @NonNull(() => String, "The role's code.")
  role!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;
}

@InputType({ description: 'One cell of the role matrix.' })
export class RoleCellInput {
  @NonNull(() => String, "The role's code.")
  role!: string;

  @NonNull(() => String, 'As `application:code`.')
  permission!: string;

  @NonNull(() => Boolean, 'Whether the role gives it directly.')
  granted!: boolean;
}

@InputType({ description: 'Cells of the role matrix.' })
export class UpdateRolePermissionsInput extends WriteInput {
  @NonNull(() => [RoleCellInput], 'Cells not named stay as they are.')
  cells!: RoleCellInput[];

  @Nullable(() => [VersionInput], 'The versions at which the roles were read.')
  expectedVersions?: VersionInput[] | null;
}

@Payload('The outcome of a change to a role.')
export class RolePayload extends WritePayload {
  @Nullable(() => Role, 'The role afterwards.')
  role!: RoleRecord;
}

@Payload('The outcome of a change to several roles.')
export class RolesPayload extends WritePayload {
  @NonNull(() => [Role], 'The named roles afterwards.')
  roles!: RoleRecord[];
}
