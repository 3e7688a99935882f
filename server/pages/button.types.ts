import { InputType, ObjectType } from 'type-graphql';
import type { ButtonRecord, JsonObject } from '../decision/records.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { ExpectedVersion, Payload, WriteInput, WritePayload } from '../graphql/payload.js';
import { RecordView } from '../graphql/record-view.js';
import { Requires } from '../graphql/requires.js';
import { JsonScalar } from '../graphql/scalars.js';

@ObjectType({
  description: 'An action on a page. Granting it grants its page and the API rules that it calls.',
})
@Requires('applications.read or owner')
export class Button extends RecordView {
  @NonNull(() => String, 'Unique in its page.')
  code!: string;

  @Nullable(() => String, 'What it does.')
  description!: string | null;

  @NonNull(() => JsonScalar, 'Every other field that the button was imported with.')
  extra!: JsonObject;
}

@InputType({ description: 'A new button.' })
export class CreateButtonInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @NonNull(() => String, "The page's key.")
  page!: string;

  @NonNull(() => String, 'Unique in the page.')
  code!: string;

  @Nullable(() => String, 'What it does.')
  description?: string | null;

  @Nullable(() => [String], 'The API rules that it calls, each as `METHOD pattern`.')
  apis?: string[] | null;
}

@InputType({ description: 'Names a button.' })
export class ButtonInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @NonNull(() => String, "The button's key, such as `Customers#add`.")
  button!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;
}

@InputType({ description: 'Omitted fields stay as they are; a list replaces that list.' })
export class UpdateButtonInput extends ButtonInput {
  @Nullable(() => String, 'A new code.')
  code?: string | null;

  @Nullable(() => String, 'What it does.')
  description?: string | null;

  @Nullable(() => [String], 'The API rules that it calls, each as `METHOD pattern`.')
  apis?: string[] | null;
}

@Payload('The outcome of a change to a button.')
export class ButtonPayload extends WritePayload {
  @Nullable(() => Button, 'The button afterwards.')
  button!: ButtonRecord;
}
