import { ID, InputType, Int, ObjectType } from 'type-graphql';
import type { DecisionReason } from '../decision/decide.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { enumType } from '../graphql/enums.js';
import { Requires } from '../graphql/requires.js';

export const DecisionReasonEnum = enumType<DecisionReason>(
  'DecisionReason',
  'Why a request is allowed or denied.',
  {
    ANONYMOUS: 'Allowed: the rule is open to everyone.',
    AUTHENTICATED: 'Allowed: the rule is open to everyone who may enter the application.',
    GRANTED: 'Allowed: a held permission grants the rule.',
    APPLICATION_UNKNOWN: 'No application has this resourceId.',
    APPLICATION_DISABLED: 'The application is disabled.',
    MALFORMED_PATH: 'Routers could read the path in more than one way, or it is too long.',
    NO_MATCHING_RULE: 'No API rule matches the method and path.',
    DENIED_BY_RULE: 'The winning rule is a DENY.',
    TOKEN_MISSING: 'The rule needs a signed-in caller, and neither token nor user was given.',
    TOKEN_INVALID: 'The token is not an access token that this Doorward signed.',
    TOKEN_EXPIRED: 'The token has expired, lain idle too long, or been ended.',
    USER_INACTIVE: 'The user is unknown or disabled.',
    WRONG_AUDIENCE: 'The token was not issued for this application.',
    MFA_REQUIRED: 'The caller must sign in with a second factor first.',
    NOT_GRANTED:
      'The user may not enter the application, or holds no permission that grants the rule.',
  },
);

@InputType({ description: 'An application and a person. Give `token` or `user`, not both.' })
export class AccessInput {
  @NonNull(() => String, "The application's resourceId.")
  resourceId!: string;

  @Nullable(() => String, 'An access token, with or without `Bearer `.')
  token?: string | null;

  @Nullable(() => String, 'A username or UUID, to ask without a token.')
  user?: string | null;
}

@InputType({ description: 'One request to a backend. Give `token` or `user`, not both.' })
export class AuthorizeInput extends AccessInput {
  @NonNull(() => String, 'The HTTP method, in any letter case.')
  method!: string;

  @NonNull(() => String, 'The path as it was received, not decoded. A query string is ignored.')
  path!: string;
}

@ObjectType({ description: 'Whom a decision is about.' })
@Requires('parent')
export class Subject {
  @NonNull(() => ID, "The user's UUID; for a machine token, its application's code.")
  id!: string;

  @Nullable(() => String, 'Null for a machine token.')
  username!: string | null;
}

@ObjectType('Decision', { description: 'A denial is an answer, not a GraphQL error.' })
@Requires('parent')
export class DecisionView {
  @NonNull(() => Boolean, 'Whether the request may go ahead.')
  allowed!: boolean;

  @NonNull(() => DecisionReasonEnum, 'Why.')
  reason!: DecisionReason;

  @NonNull(() => Int, 'The HTTP status for the backend to give its own caller.')
  status!: number;

  @Nullable(() => Subject, 'The caller, if they were identified.')
  subject!: Subject | null;
}

@ObjectType('Access', { description: 'What one user sees of one application.' })
@Requires('parent')
export class AccessView {
  @Nullable(() => DecisionReasonEnum, 'Why the user sees nothing at all; null if they may enter.')
  refusal!: DecisionReason | null;
}
