import { ID, InputType, Int, ObjectType } from 'type-graphql';
import type { WebhookEntity } from '../deliveries/webhook.entity.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { enumType } from '../graphql/enums.js';
import { ExpectedVersion, Payload, WriteInput, WritePayload } from '../graphql/payload.js';
import { RecordView } from '../graphql/record-view.js';
import { Requires } from '../graphql/requires.js';
import type { EventName } from './user-events.js';

const WebhookEvent = enumType<EventName>(
  'WebhookEvent',
  'What can happen to a user who may, or until now could, enter the application.',
  {
    USER_CREATED: '`user.created`: a new user may enter.',
    USER_UPDATED: '`user.updated`: the username, display name, email or phone changed.',
    USER_DISABLED: '`user.disabled`: the user was disabled.',
    USER_ENABLED: '`user.enabled`: the user was enabled, and may enter.',
    USER_DELETED: '`user.deleted`: the user was deleted.',
    USER_ACCESS_GAINED: '`user.access_gained`: an existing user may now enter.',
    USER_ACCESS_LOST: '`user.access_lost`: the user may no longer enter.',
  },
);

const URL_TEXT = 'The http(s) address to which events are posted.';
const EVENTS = 'The events to send. Null means all.';
const ENABLED = 'While it is disabled, nothing is sent and no new event is queued.';

@ObjectType({ description: "An application's subscription to news of its users." })
@Requires('applications.read or owner')
export class Webhook extends RecordView {
  @NonNull(() => String, URL_TEXT)
  url!: string;

  @Nullable(() => [WebhookEvent], EVENTS)
  events!: EventName[] | null;

  @NonNull(() => Boolean, ENABLED)
  enabled!: boolean;
}

@InputType({ description: 'A new webhook.' })
export class CreateWebhookInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @NonNull(() => String, URL_TEXT)
  url!: string;

  @Nullable(() => [WebhookEvent], EVENTS)
  events?: EventName[] | null;
}

@InputType({ description: 'One webhook.' })
export class WebhookInput extends WriteInput {
  @NonNull(() => ID, 'Its id.')
  webhook!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;
}

@InputType({ description: 'An edit of a webhook. Omitted fields stay as they are.' })
export class UpdateWebhookInput extends WebhookInput {
  @Nullable(() => String, URL_TEXT)
  url?: string | null;

  @Nullable(() => [WebhookEvent], EVENTS)
  events?: EventName[] | null;

  @Nullable(() => Boolean, ENABLED)
  enabled?: boolean | null;
}

@InputType({ description: 'A webhook that is to get a new secret.' })
export class RotateWebhookSecretInput extends WebhookInput {
  @Nullable(
    () => Int,
    'For how long events are signed with the old secret too. By default, not at all.',
  )
  overlapSeconds?: number | null;
}

@Payload('The outcome of a change to a webhook.')
export class WebhookPayload extends WritePayload {
  @Nullable(() => Webhook, 'Null if there are errors.')
  webhook!: WebhookEntity | null;
}

@Payload('A webhook with its new secret.')
export class WebhookSecretPayload extends WebhookPayload {
  @Nullable(() => String, 'The `whsec_` secret, shown only here. Null in a dry run.')
  secret!: string | null;
}
