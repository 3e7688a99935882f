import { ID, Int, ObjectType } from 'type-graphql';
import { NonNull } from './decorators.js';
import { DateTime } from './scalars.js';

/** The fields that every policy record shows. */
@ObjectType()
export abstract class RecordView {
  @NonNull(() => ID, 'Never changes, even on a rename.')
  id!: string;

  @NonNull(
    () => Int,
    'Grows with every change. Send it as `expectedVersion` to catch a stale edit.',
  )
  version!: number;

  @NonNull(() => DateTime, 'When it was made.')
  createdAt!: number;

  @NonNull(() => DateTime, 'When it last changed.')
  updatedAt!: number;
}
