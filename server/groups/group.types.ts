import { InputType, ObjectType } from 'type-graphql';
import type { GroupRecord } from '../decision/records.js';
import { connectionType } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { ExpectedVersion, Payload, WriteInput, WritePayload } from '../graphql/payload.js';
import { RecordView } from '../graphql/record-view.js';
import { Requires } from '../graphql/requires.js';

@ObjectType({
  description: 'A department or team. Its members hold its roles and those of its ancestors.',
})
@Requires('users.read')
export class Group extends RecordView {
  @NonNull(() => String, 'Its name in scripts.')
  code!: string;

  @NonNull(() => String, 'What people call it.')
  name!: string;

  @Nullable(() => String, 'What it is for.')
  description!: string | null;
}

export const GroupConnection = connectionType('Group', () => Group);

@InputType()
abstract class GroupFieldsInput extends WriteInput {
  @Nullable(() => String, 'What people call it.')
  name?: string | null;

  @Nullable(() => String, 'What it is for.')
  description?: string | null;

  @Nullable(() => String, "The parent's code. Null is the top level.")
  parent?: string | null;

  @Nullable(() => [String], 'Codes of the roles that its members hold.')
  roles?: string[] | null;
}

@InputType({ description: 'A new group.' })
export class CreateGroupInput extends GroupFieldsInput {
  @NonNull(() => String, 'Its name in scripts.')
  code!: string;
}

@InputType({ description: 'Omitted fields stay as they are; a list replaces that list.' })
export class UpdateGroupInput extends GroupFieldsInput {
  @NonNull(() => String, "The group's code.")
  group!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;

  @Nullable(() => String, 'A new code.')
  code?: string | null;
}

@InputType({ description: 'Names a group.' })
export class GroupInput extends WriteInput {
  @NonNull(() => String, "The group's code.")
  group!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;
}

@InputType({ description: 'A group and some users.' })
export class GroupMembersInput extends WriteInput {
  @NonNull(() => String, "The group's code.")
  group!: string;

  @NonNull(() => [String], 'Usernames or UUIDs.')
  users!: string[];
}

@Payload('The outcome of a change to a group.')
export class GroupPayload extends WritePayload {
  @Nullable(() => Group, 'The group afterwards.')
  group!: GroupRecord;
}
