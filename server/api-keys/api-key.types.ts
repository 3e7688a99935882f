import { InputType, ObjectType } from 'type-graphql';
import type { ApiKeyRecord } from '../decision/records.js';
import { connectionType } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { ExpectedVersion, Payload, WriteInput, WritePayload } from '../graphql/payload.js';
import { RecordView } from '../graphql/record-view.js';
import { Requires } from '../graphql/requires.js';
import { DateTime } from '../graphql/scalars.js';

@ObjectType({
  description: 'A credential for scripts. It may do what its roles allow in Doorward.',
})
@Requires('apiKeys.read')
export class ApiKey extends RecordView {
  @NonNull(() => String, 'Unique; the audit log shows it.')
  name!: string;

  @NonNull(() => String, "The key's last characters.")
  hint!: string;

  @NonNull(() => Boolean, 'A disabled key is refused.')
  enabled!: boolean;

  @Nullable(() => DateTime, 'When it stops working. Null: never.')
  expiresAt!: number | null;
}

export const ApiKeyConnection = connectionType('ApiKey', () => ApiKey);

@InputType()
abstract class ApiKeyFieldsInput extends WriteInput {
  @Nullable(() => Boolean, 'A disabled key is refused.')
  enabled?: boolean | null;

  @Nullable(() => DateTime, 'When it stops working. Null: never.')
  expiresAt?: Date | null;

  @Nullable(() => [String], 'Codes of the roles that it holds.')
  roles?: string[] | null;
}

@InputType({ description: 'A new API key.' })
export class CreateApiKeyInput extends ApiKeyFieldsInput {
  @NonNull(() => String, 'Unique; the audit log shows it.')
  name!: string;
}

@InputType({ description: 'Omitted fields stay as they are; a list replaces that list.' })
export class UpdateApiKeyInput extends ApiKeyFieldsInput {
  @NonNull(() => String, "The key's name.")
  apiKey!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;

  @Nullable(() => String, 'A new name.')
  name?: string | null;
}

@InputType({ description: 'Names an API key.' })
export class ApiKeyInput extends WriteInput {
  @NonNull(() => String, "The key's name.")
  apiKey!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;
}

@Payload('The outcome of a change to an API key.')
export class ApiKeyPayload extends WritePayload {
  @Nullable(() => ApiKey, 'The key afterwards.')
  apiKey!: ApiKeyRecord;
}

@Payload('The outcome of making an API key.')
export class CreateApiKeyPayload extends WritePayload {
  @Nullable(() => ApiKey, 'The new key.')
  apiKey!: ApiKeyRecord;

  @Nullable(() => String, 'The key itself. It is shown only here.')
  secret!: string | null;
}
