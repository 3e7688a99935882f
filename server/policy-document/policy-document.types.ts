import { InputType } from 'type-graphql';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { FileInput } from '../graphql/file-input.js';
import { Payload, WriteInput, WritePayload } from '../graphql/payload.js';

@InputType({ description: 'A policy document to apply. Nothing is deleted unless `prune` is set.' })
export class ApplyPolicyInput extends WriteInput {
  @NonNull(() => FileInput, 'The document, as YAML or JSON.')
  file!: FileInput;

  @Nullable(
    () => Boolean,
    'Delete what is missing from the lists that the document has. Built-in things stay.',
    false,
  )
  prune?: boolean | null;
}

@Payload('The outcome of applying a policy document.')
export class ApplyPolicyPayload extends WritePayload {}
