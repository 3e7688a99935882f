import { ArgsType, InputType, ObjectType } from 'type-graphql';
import { ApiRule } from '../api-rules/api-rule.types.js';
import type { ApiRuleRecord, PermissionRecord, RequiredSignIn } from '../decision/records.js';
import { connectionType, SearchArgs } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { enumType } from '../graphql/enums.js';
import {
  ExpectedVersion,
  Payload,
  VersionInput,
  WriteInput,
  WritePayload,
} from '../graphql/payload.js';
import { RecordView } from '../graphql/record-view.js';
import { Requires } from '../graphql/requires.js';

export const RequiredSignInEnum = enumType<RequiredSignIn>(
  'RequiredSignIn',
  'How a caller must have signed in.',
  {
    ANY: 'In any way.',
    MFA: 'With a second factor.',
  },
);

@ObjectType({ description: "A set of one application's pages, buttons and API rules." })
@Requires('applications.read or owner')
export class Permission extends RecordView {
  @NonNull(() => String, 'Unique in its application.')
  code!: string;

  @NonNull(() => String, 'What people call it.')
  name!: string;

  @Nullable(() => String, 'What it is for.')
  description!: string | null;
}

export const PermissionConnection = connectionType('Permission', () => Permission);

@ObjectType('ApiGrant', { description: 'An API rule that a permission grants directly.' })
@Requires('parent')
export class ApiGrantView {
  @NonNull(() => ApiRule, 'The rule.')
  apiRule!: ApiRuleRecord;

  @NonNull(() => RequiredSignInEnum, 'How the caller must have signed in.')
  signIn!: RequiredSignIn;
}

@ObjectType({
  description: 'What a permission grants directly, by key: one column of the permission matrix.',
})
@Requires('parent')
export class GrantKeys {
  @NonNull(() => [String], 'Page keys.')
  pages!: string[];

  @NonNull(() => [String], 'Button keys.')
  buttons!: string[];

  @NonNull(() => [String], 'API rule keys.')
  apiRules!: string[];

  @NonNull(() => [String], 'Those of `apiRules` that need a second factor.')
  mfaApiRules!: string[];
}

@ArgsType()
export class PermissionsArgs extends SearchArgs {
  @Nullable(() => String, "Only this application's.")
  application?: string | null;
}

@InputType({ description: 'An API rule to grant.' })
export class ApiGrantInput {
  @NonNull(() => String, "The rule's key, such as `GET /customers/**`.")
  api!: string;

  @Nullable(() => RequiredSignInEnum, 'By default ANY.')
  signIn?: RequiredSignIn | null;
}

@InputType()
abstract class PermissionFieldsInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @Nullable(() => String, 'What people call it. By default the code.')
  name?: string | null;

  @Nullable(() => String, 'What it is for.')
  description?: string | null;

  @Nullable(() => [String], 'Keys of the pages that it grants.')
  pages?: string[] | null;

  @Nullable(() => [String], 'Keys of the buttons that it grants, such as `Customers#add`.')
  buttons?: string[] | null;

  @Nullable(() => [ApiGrantInput], 'The API rules that it grants directly.')
  apis?: ApiGrantInput[] | null;
}

@InputType({ description: 'A new permission.' })
export class CreatePermissionInput extends PermissionFieldsInput {
  @NonNull(() => String, 'Unique in the application.')
  code!: string;
}

@InputType({ description: 'Omitted fields stay as they are; a list replaces that list.' })
export class UpdatePermissionInput extends PermissionFieldsInput {
  @NonNull(() => String, "The permission's present code.")
  permission!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;

  @Nullable(() => String, 'A new code.')
  code?: string | null;
}

@InputType({ description: 'Names a permission.' })
export class PermissionInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @NonNull(() => String, "The permission's code.")
  permission!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;
}

@InputType({
  description: 'One cell of the permission matrix. Give one of `page`, `button` and `apiRule`.',
})
export class GrantCellInput {
  @NonNull(() => String, "The permission's code.")
  permission!: string;

  @Nullable(() => String, "A page's key.")
  page?: string | null;

  @Nullable(() => String, "A button's key.")
  button?: string | null;

  @Nullable(() => String, "An API rule's key.")
  apiRule?: string | null;

  @NonNull(() => Boolean, 'Whether the permission grants it.')
  granted!: boolean;

  @Nullable(
    () => RequiredSignInEnum,
    'For an API rule. Omitted, it stays as it is, or is ANY for a new grant.',
  )
  signIn?: RequiredSignIn | null;
}

@InputType({ description: "Cells of one application's permission matrix." })
export class UpdateGrantsInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @NonNull(() => [GrantCellInput], 'Cells not named stay as they are.')
  cells!: GrantCellInput[];

  @Nullable(() => [VersionInput], 'The versions at which the permissions were read.')
  expectedVersions?: VersionInput[] | null;
}

@Payload('The outcome of a change to a permission.')
export class PermissionPayload extends WritePayload {
  @Nullable(() => Permission, 'The permission afterwards.')
  permission!: PermissionRecord;
}

@Payload('The outcome of a change to several permissions.')
export class PermissionsPayload extends WritePayload {
  @NonNull(() => [Permission], 'The named permissions afterwards.')
  permissions!: PermissionRecord[];
}
