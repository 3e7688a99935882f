import { InputType, Int, InterfaceType, ObjectType } from 'type-graphql';
import type { JsonObject } from '../decision/records.js';
import type { ErrorCode, FieldPath, Problem } from '../errors/mistake.js';
import type { Change, ChangeAction } from '../writes/change.js';
import type { Write } from '../writes/write.js';
import { NonNull, Nullable } from './decorators.js';
import { enumType } from './enums.js';
import { Requires } from './requires.js';
import { JsonScalar } from './scalars.js';

const ErrorCodeEnum = enumType<ErrorCode>('ErrorCode', 'The kind of a mistake.', {
  INVALID: 'A value, or what it would bring about, is not acceptable.',
  NOT_FOUND: 'Something that the input names does not exist.',
  CONFLICT: 'The input clashes with what is stored: a taken name, a stale edit, a rule to be kept.',
  FORBIDDEN: "The change is beyond the caller's own power.",
});

const ChangeActionEnum = enumType<ChangeAction>('ChangeAction', 'What happens to a thing.', {
  CREATE: 'It is made.',
  UPDATE: 'It is edited.',
  DELETE: 'It is deleted.',
});

@ObjectType({
  description: 'A mistake that the caller can mend. With any error, nothing was changed.',
})
@Requires('parent')
export class UserError {
  @NonNull(() => ErrorCodeEnum, 'The kind of mistake.')
  code!: ErrorCode;

  @NonNull(() => String, 'What is wrong, in English.')
  message!: string;

  @Nullable(() => [String], 'The path of the faulty value, within the input or the file.')
  field!: FieldPath;
}

@ObjectType('Change', { description: 'One thing that a write creates, updates or deletes.' })
@Requires('parent')
export class ChangeView {
  @NonNull(() => ChangeActionEnum, 'What happens to it.')
  action!: ChangeAction;

  @NonNull(
    () => String,
    'Such as `application`, `page`, `button`, `apiRule`, `permission`, `role`, `group` or `user`; `grant` is a grant that goes because what it granted was deleted; `hidden` counts changes that the viewer may not see.',
  )
  kind!: string;

  @NonNull(() => String, 'Its name, such as `seller`, `crm:view` or `crm:Customers#add`.')
  key!: string;

  @Nullable(
    () => JsonScalar,
    'Its fields before; for an update, those that differ. Never a secret.',
  )
  before!: JsonObject | null;

  @Nullable(() => JsonScalar, 'Its fields after; for an update, those that differ. Never a secret.')
  after!: JsonObject | null;
}

/** What `context.write` adds to a resolver's own result. */
export interface WriteOutcome {
  readonly errors: readonly Problem[];
  readonly changes: readonly Change[];
  /** Missing when there are errors. */
  readonly write?: Write;
}

@InterfaceType({
  description: 'What every change to the policy answers.',
  resolveType: () => undefined,
})
export abstract class WritePayload implements WriteOutcome {
  @NonNull(() => [UserError], 'Empty on success. With any error, nothing was changed.')
  errors!: readonly Problem[];

  changes!: readonly Change[];
}

/** Declares a payload type. Its class extends `WritePayload`. */
export const Payload =
  (description: string): ClassDecorator =>
  (target) => {
    ObjectType({ description, implements: WritePayload })(target);
    (Requires('parent') as ClassDecorator)(target);
  };

@Payload('The outcome of a delete. `changes` lists all that goes with the thing.')
export class DeletePayload extends WritePayload {}

@InputType()
export abstract class WriteInput {
  @Nullable(() => Boolean, 'Work the change out and report it, but change nothing.', false)
  dryRun?: boolean | null;
}

export const ExpectedVersion = (): PropertyDecorator =>
  Nullable(() => Int, 'The `version` that was read. If it has moved on, the answer is a CONFLICT.');

@InputType({ description: 'The `version` at which a thing was read.' })
export class VersionInput {
  @NonNull(() => String, "The thing's code.")
  code!: string;

  @NonNull(() => Int, 'If the version has moved on, the answer is a CONFLICT.')
  version!: number;
}
