import { ID, InputType, ObjectType } from 'type-graphql';
import { connectionType } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { DateTime } from '../graphql/scalars.js';
import { SignInPageInput } from '../settings/settings.types.js';
import { UserInput } from '../users/user.types.js';

@ObjectType({
  description:
    "A browser's single sign-on session, or one entry into an application through such a session.",
})
@Requires('users.read')
export class SignIn {
  @NonNull(() => ID, 'The `sid` of its tokens.')
  id!: string;

  @Nullable(() => String, 'The network address that it came from.')
  address!: string | null;

  @Nullable(() => String, 'How the browser described itself.')
  userAgent!: string | null;

  @NonNull(() => Boolean, 'Whether a second factor was used.')
  secondFactor!: boolean;

  @NonNull(() => DateTime, 'When it began.')
  signedInAt!: number;

  @NonNull(() => DateTime, 'When it was last used.')
  lastActiveAt!: number;

  @NonNull(() => DateTime, 'When it ends unless it is used.')
  idleDeadline!: number;
}

export const SignInConnection = connectionType('SignIn', () => SignIn);

@InputType({ description: 'Names one sign-in of a user.' })
export class EndSignInInput extends UserInput {
  @NonNull(() => ID, "The sign-in's `id`.")
  signIn!: string;
}

@InputType({ description: 'A look that has not been saved.' })
export class SignInPagePreviewInput {
  @Nullable(() => String, 'The code of the application whose overrides these are. Null: global.')
  application?: string | null;

  @NonNull(() => SignInPageInput, 'The look.')
  style!: SignInPageInput;

  @Nullable(() => String, 'A language tag, such as `en` or `zh`.', 'en')
  language?: string | null;
}
