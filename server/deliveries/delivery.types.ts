import { ArgsType, ID, InputType, Int, ObjectType } from 'type-graphql';
import { connectionType, PageArgs } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { enumType } from '../graphql/enums.js';
import { Payload, WriteInput, WritePayload } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { DateTime } from '../graphql/scalars.js';
import type { DeliveryEntity, DeliveryStatus } from './delivery.entity.js';

const DeliveryStatusEnum = enumType<DeliveryStatus>('DeliveryStatus', 'How far a delivery is.', {
  PENDING: 'It has not been accepted yet, and will be tried.',
  DELIVERED: 'The receiver answered with a 2xx status.',
  FAILED: 'Every attempt failed, for about three days. It can be resent.',
});

@ObjectType({ description: 'One webhook event or logout notice for an application.' })
@Requires('applications.read or owner')
export class Delivery {
  @NonNull(() => ID, 'For an event, also its `webhook-id` header.')
  id!: string;

  @NonNull(() => String, '`logout`, or the type of an event, such as `user.created`.')
  type!: string;

  @NonNull(() => String, 'Where it goes.')
  url!: string;

  @NonNull(() => DeliveryStatusEnum, 'How far it is.')
  status!: DeliveryStatus;

  @NonNull(() => Int, 'How often it was tried, since it was queued or last resent.')
  attempts!: number;

  @NonNull(() => DateTime, 'When it was queued.')
  createdAt!: number;

  @Nullable(() => DateTime, 'When it was last tried.')
  lastAttemptAt!: number | null;

  @Nullable(() => Int, 'The HTTP status of the last attempt, if it was answered.')
  responseStatus!: number | null;

  @Nullable(() => String, 'Why the last attempt failed.')
  error!: string | null;
}

export const DeliveryConnection = connectionType('Delivery', () => Delivery);

@ArgsType()
export class DeliveriesArgs extends PageArgs {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @Nullable(() => ID, 'Only those of this webhook.')
  webhook?: string | null;

  @Nullable(() => DeliveryStatusEnum, 'Only those with this status.')
  status?: DeliveryStatus | null;
}

@InputType({ description: 'One delivery.' })
export class DeliveryInput extends WriteInput {
  @NonNull(() => ID, 'Its id.')
  delivery!: string;
}

@Payload('The outcome of a change to a delivery.')
export class DeliveryPayload extends WritePayload {
  @Nullable(() => Delivery, 'Null if there are errors.')
  delivery!: DeliveryEntity | null;
}
