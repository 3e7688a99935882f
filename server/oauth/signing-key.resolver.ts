import { Ctx, ID, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { Context } from '../graphql/context.js';
import { Input, NonNull, Nullable } from '../graphql/decorators.js';
import { Payload, WriteInput, WritePayload } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { DateTime } from '../graphql/scalars.js';
import { LONGEST_SIGN_IN } from '../sign-ins/sign-ins.js';
import type { SigningKeyEntity } from './signing-key.entity.js';
import { SigningKeys } from './signing-keys.js';

@ObjectType('SigningKey', { description: 'An RSA key that signs, or has signed, tokens.' })
@Requires('settings.read')
class SigningKeyView {
  @NonNull(() => ID, 'Its `kid`.')
  id!: string;

  @NonNull(() => DateTime, 'When it was made.')
  createdAt!: number;

  @NonNull(() => Boolean, 'Whether new tokens are signed with it.')
  current!: boolean;

  @Nullable(() => DateTime, 'When it stops verifying. Null for the current key.')
  retiresAt!: number | null;
}

@InputType({ description: 'What becomes of the older keys.' })
class RotateSigningKeyInput extends WriteInput {
  @Nullable(
    () => Boolean,
    'After a leak: drop them now, and so refuse every token that they signed.',
    false,
  )
  revokeOld?: boolean | null;
}

@Payload('The outcome of a key rotation.')
class SigningKeyPayload extends WritePayload {
  @Nullable(() => SigningKeyView, 'The new key.')
  signingKey!: SigningKeyView;
}

const viewOf = ({ id, createdAt, retiresAt }: SigningKeyEntity): SigningKeyView => ({
  id,
  createdAt,
  retiresAt,
  current: retiresAt === null,
});

@Resolver()
export class SigningKeyResolver {
  @Query(() => [SigningKeyView], { description: 'The keys of the JWKS, the current one first.' })
  @Requires('settings.read')
  async signingKeys(@Ctx() context: Context): Promise<SigningKeyView[]> {
    return (await context.services.get(SigningKeys).fresh()).map(viewOf);
  }

  @Mutation(() => SigningKeyPayload, {
    description: 'Signs with a new key from now on. The old one verifies until its tokens expire.',
  })
  @Requires('settings.write')
  async rotateSigningKey(
    @Input(() => RotateSigningKeyInput) input: RotateSigningKeyInput,
    @Ctx() context: Context,
  ): Promise<SigningKeyPayload> {
    const keys = context.services.get(SigningKeys);
    const key = await keys.generate();
    const payload = await context.write(input, (draft) => {
      const lifetimes = [...draft.table('application').values()].map(
        ({ tokenLifetime }) => tokenLifetime * 1000,
      );
      // An ID token serves as a logout hint for as long as its sign-in lasts.
      const retiresAt = draft.now + Math.max(LONGEST_SIGN_IN, ...lifetimes);
      const revokeOld = input.revokeOld ?? false;
      draft.note({ action: 'CREATE', kind: 'signingKey', key: key.id, after: { revokeOld } });
      draft.also((transaction) =>
        keys.replace(transaction, key, revokeOld ? undefined : retiresAt),
      );
      return { signingKey: viewOf(key) };
    });
    await keys.fresh();
    return payload;
  }
}
