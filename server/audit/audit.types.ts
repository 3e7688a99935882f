import { ArgsType, ID, InputType, Int, ObjectType } from 'type-graphql';
import { connectionType, PageArgs } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { enumType } from '../graphql/enums.js';
import { ChangeView } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { DateTime } from '../graphql/scalars.js';
import type { ActorType } from '../writes/write.js';
import type { AuditCategory } from './audit.entity.js';

const AuditCategoryEnum = enumType<AuditCategory>(
  'AuditCategory',
  'What an audit entry is about.',
  {
    CHANGE: 'A write.',
    SIGN_IN: 'A sign-in, a failed one, a sign-out or the like.',
  },
);

const ActorTypeEnum = enumType<ActorType>('ActorType', 'What kind of caller did something.', {
  USER: 'A person.',
  API_KEY: 'A script with an API key.',
  APPLICATION: 'An application with its own credentials.',
  ANONYMOUS: 'Someone who did not prove who they are.',
  SYSTEM: 'Doorward itself, or a command run on its store.',
});

@ObjectType('Actor', { description: 'Who did something, as they were called then.' })
@Requires('parent')
export class ActorView {
  @NonNull(() => ActorTypeEnum, 'The kind of caller.')
  type!: ActorType;

  @Nullable(() => ID, 'The id of the user, key or application.')
  id!: string | null;

  @NonNull(() => String, 'The username, key name or application code.')
  name!: string;
}

@ObjectType({ description: 'One write or sign-in event.' })
@Requires('audit.read')
export class AuditEntry {
  @NonNull(() => ID, 'Sorts by time.')
  id!: string;

  @NonNull(() => DateTime, 'When it happened.')
  at!: number;

  @NonNull(() => AuditCategoryEnum, 'A change or a sign-in event.')
  category!: AuditCategory;

  @NonNull(() => String, "The mutation's name, or the event's.")
  action!: string;

  @Nullable(() => String, 'The IP address that it came from.')
  address!: string | null;

  @Nullable(() => String, 'The id under which the request was logged.')
  requestId!: string | null;

  @Nullable(() => String, 'More about a sign-in event, such as why it failed.')
  detail!: string | null;
}

export const AuditEntryConnection = connectionType('AuditEntry', () => AuditEntry);

export const ChangeConnection = connectionType('Change', () => ChangeView);

@InputType({ description: 'All given conditions must hold.' })
export class AuditFilter {
  @Nullable(() => String, 'A username or key name, in any letter case.')
  actor?: string | null;

  @Nullable(
    () => String,
    'Text in the key of something changed, such as `seller` or `crm:Customers`.',
  )
  target?: string | null;

  @Nullable(() => String, "An application's code.")
  application?: string | null;

  @Nullable(() => AuditCategoryEnum, 'Only changes, or only sign-in events.')
  category?: AuditCategory | null;

  @Nullable(() => String, 'Such as `assignRole` or `signInFailed`.')
  action?: string | null;

  @Nullable(() => DateTime, 'At or after this moment.')
  from?: Date | null;

  @Nullable(() => DateTime, 'Before this moment.')
  to?: Date | null;
}

@ArgsType()
export class AuditEntriesArgs extends PageArgs {
  @Nullable(() => AuditFilter, 'Which entries.')
  filter?: AuditFilter | null;
}

@ObjectType({ description: 'The sign-ins of one day, in UTC.' })
@Requires('parent')
export class SignInDay {
  @NonNull(() => String, 'Such as `2027-01-31`.')
  day!: string;

  @NonNull(() => Int, 'Sign-ins that succeeded.')
  succeeded!: number;

  @NonNull(() => Int, 'Attempts that failed.')
  failed!: number;
}
