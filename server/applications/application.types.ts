import { ArgsType, InputType, Int, ObjectType } from 'type-graphql';
import type { ApplicationAccess, ApplicationRecord } from '../decision/records.js';
import { connectionType, SearchArgs } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { enumType } from '../graphql/enums.js';
import { ExpectedVersion, Payload, WriteInput, WritePayload } from '../graphql/payload.js';
import { RecordView } from '../graphql/record-view.js';
import { Requires } from '../graphql/requires.js';
import { SignInPage, SignInPageInput } from '../settings/settings.types.js';

const ApplicationAccessEnum = enumType<ApplicationAccess>(
  'ApplicationAccess',
  'Who may enter an application.',
  {
    GRANTED: 'Users who hold one of its permissions.',
    EVERYONE: 'Every enabled user.',
  },
);

@ObjectType({
  description: 'Something that people sign in to, and whose backend asks for decisions.',
})
@Requires('applications.read or owner')
export class Application extends RecordView {
  @NonNull(() => String, 'Its name in scripts, and its OAuth `client_id`. It never changes.')
  code!: string;

  @NonNull(
    () => String,
    'What its backend gives to `authorize`, and what its tokens carry in `aud`. By default the code.',
  )
  resourceId!: string;

  @NonNull(() => String, 'What people call it.')
  name!: string;

  @Nullable(() => String, 'What it is for.')
  description!: string | null;

  @Nullable(() => String, 'An http(s) address, or a data: URL of up to 1 MB.')
  icon!: string | null;

  @NonNull(() => Boolean, 'Disabling it denies every request and ends its tokens.')
  enabled!: boolean;

  @Nullable(() => String, 'Where people open it. Its origin is admitted by CORS.')
  frontendUrl!: string | null;

  @Nullable(() => String, 'Where its API lives.')
  backendUrl!: string | null;

  @NonNull(() => [String], 'Where a sign-in may return to, matched exactly.')
  redirectUris!: string[];

  @NonNull(() => [String], 'Where a sign-out may return to, matched exactly.')
  postLogoutRedirectUris!: string[];

  @Nullable(() => String, 'Where OpenID Connect logout tokens are posted.')
  backchannelLogoutUri!: string | null;

  @NonNull(() => Boolean, 'It has no secret, and must use PKCE.')
  publicClient!: boolean;

  @NonNull(() => ApplicationAccessEnum, 'Who may enter. By default GRANTED.')
  access!: ApplicationAccess;

  @NonNull(() => Int, 'Seconds for which an access token is valid. By default 12 hours.')
  tokenLifetime!: number;

  @NonNull(() => Int, 'Seconds without a check after which a sign-in ends. By default 30 minutes.')
  idleTimeout!: number;

  @NonNull(() => Boolean, "A new sign-in ends the same user's older one here.")
  singleSession!: boolean;

  @NonNull(() => Boolean, 'Its router ignores letter case in paths.')
  ignoreCase!: boolean;

  @NonNull(() => Boolean, 'Everyone must sign in to it with a second factor.')
  requireMfa!: boolean;

  @NonNull(() => SignInPage, 'What it overrides of the global sign-in page.')
  signInPage!: SignInPage;
}

export const ApplicationConnection = connectionType('Application', () => Application);

@ArgsType()
export class ApplicationsArgs extends SearchArgs {
  @Nullable(() => Boolean, 'Only enabled, or only disabled, ones.')
  enabled?: boolean | null;
}

@InputType()
abstract class ApplicationFieldsInput extends WriteInput {
  @Nullable(
    () => String,
    'What its backend gives to `authorize`, and what its tokens carry in `aud`. By default the code.',
  )
  resourceId?: string | null;

  @Nullable(() => String, 'What people call it.')
  name?: string | null;

  @Nullable(() => String, 'What it is for.')
  description?: string | null;

  @Nullable(() => String, 'An http(s) address, or a data: URL of up to 1 MB.')
  icon?: string | null;

  @Nullable(() => Boolean, 'Disabling it denies every request and ends its tokens.')
  enabled?: boolean | null;

  @Nullable(() => String, 'Where people open it. Its origin is admitted by CORS.')
  frontendUrl?: string | null;

  @Nullable(() => String, 'Where its API lives.')
  backendUrl?: string | null;

  @Nullable(() => [String], 'Where a sign-in may return to, matched exactly.')
  redirectUris?: string[] | null;

  @Nullable(() => [String], 'Where a sign-out may return to, matched exactly.')
  postLogoutRedirectUris?: string[] | null;

  @Nullable(() => String, 'Where OpenID Connect logout tokens are posted.')
  backchannelLogoutUri?: string | null;

  @Nullable(() => Boolean, 'It has no secret, and must use PKCE.')
  publicClient?: boolean | null;

  @Nullable(() => ApplicationAccessEnum, 'Who may enter. By default GRANTED.')
  access?: ApplicationAccess | null;

  @Nullable(() => Int, 'Seconds for which an access token is valid. By default 12 hours.')
  tokenLifetime?: number | null;

  @Nullable(() => Int, 'Seconds without a check after which a sign-in ends. By default 30 minutes.')
  idleTimeout?: number | null;

  @Nullable(() => Boolean, "A new sign-in ends the same user's older one here.")
  singleSession?: boolean | null;

  @Nullable(() => Boolean, 'Its router ignores letter case in paths.')
  ignoreCase?: boolean | null;

  @Nullable(() => Boolean, 'Everyone must sign in to it with a second factor.')
  requireMfa?: boolean | null;

  @Nullable(() => [String], 'Codes of other applications that its tokens may call.')
  audiences?: string[] | null;

  @Nullable(() => [String], 'Codes of the roles that its machine tokens hold.')
  roles?: string[] | null;

  @Nullable(() => SignInPageInput, 'What it overrides of the global sign-in page.')
  signInPage?: SignInPageInput | null;
}

@InputType({ description: 'A new application.' })
export class CreateApplicationInput extends ApplicationFieldsInput {
  @NonNull(() => String, 'Letters, digits, `.`, `_` and `-`.')
  code!: string;

  @Nullable(
    () => String,
    '32 characters or more. By default one is generated, unless the client is public.',
  )
  clientSecret?: string | null;
}

@InputType({ description: 'Omitted fields stay as they are; a list replaces that list.' })
export class UpdateApplicationInput extends ApplicationFieldsInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;
}

@InputType({ description: 'Names an application.' })
export class ApplicationInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;
}

@InputType({ description: 'Names an application, and says how long its old secret lasts.' })
export class RotateClientSecretInput extends ApplicationInput {
  @Nullable(() => Int, 'How long the old secret keeps working. By default it stops at once.')
  overlapSeconds?: number | null;
}

@Payload('The outcome of a change to an application.')
export class ApplicationPayload extends WritePayload {
  @Nullable(() => Application, 'The application afterwards.')
  application!: ApplicationRecord;
}

@Payload('The outcome of a change that makes a client secret.')
export class ApplicationSecretPayload extends WritePayload {
  @Nullable(() => Application, 'The application afterwards.')
  application!: ApplicationRecord;

  @Nullable(() => String, 'The generated secret. It is shown only here.')
  clientSecret!: string | null;
}
