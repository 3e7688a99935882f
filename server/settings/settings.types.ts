import { InputType, Int, ObjectType } from 'type-graphql';
import type { SettingsRecord } from '../decision/records.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { ExpectedVersion, Payload, WriteInput, WritePayload } from '../graphql/payload.js';
import { RecordView } from '../graphql/record-view.js';
import { Requires } from '../graphql/requires.js';

@ObjectType({
  description:
    'The look of the sign-in page. A null part falls back to the global one, then to the default.',
})
@Requires('parent')
export class SignInPage {
  @Nullable(() => String, 'The heading.')
  title!: string | null;

  @Nullable(() => String, 'An http(s) address or a data: URL.')
  logo!: string | null;

  @Nullable(() => String, 'An image, as an http(s) address or a data: URL.')
  background!: string | null;

  @Nullable(() => String, 'The accent colour, as `#rrggbb`.')
  color!: string | null;

  @Nullable(() => String, 'Plain text under the form.')
  footer!: string | null;
}

@InputType({ description: 'Replaces the whole look. An omitted part falls back.' })
export class SignInPageInput {
  @Nullable(() => String, 'The heading.')
  title?: string | null;

  @Nullable(() => String, 'An http(s) address or a data: URL.')
  logo?: string | null;

  @Nullable(() => String, 'An image, as an http(s) address or a data: URL.')
  background?: string | null;

  @Nullable(() => String, 'The accent colour, as `#rrggbb`.')
  color?: string | null;

  @Nullable(() => String, 'Plain text under the form.')
  footer?: string | null;
}

@ObjectType({ description: 'What holds for the whole installation.' })
@Requires('settings.read')
export class Settings extends RecordView {
  @NonNull(() => SignInPage, 'The sign-in page of every application that does not override it.')
  signInPage!: SignInPage;

  @Nullable(() => Int, 'Audit entries older than this are deleted. Null keeps them for ever.')
  auditRetentionDays!: number | null;
}

@InputType({ description: 'Omitted fields stay as they are.' })
export class UpdateSettingsInput extends WriteInput {
  @ExpectedVersion()
  expectedVersion?: number | null;

  @Nullable(() => SignInPageInput, 'The global look of the sign-in page.')
  signInPage?: SignInPageInput | null;

  @Nullable(() => Int, 'Null keeps audit entries for ever.')
  auditRetentionDays?: number | null;
}

@Payload('The outcome of a change to the settings.')
export class SettingsPayload extends WritePayload {
  @Nullable(() => Settings, 'The settings afterwards.')
  settings!: SettingsRecord;
}
