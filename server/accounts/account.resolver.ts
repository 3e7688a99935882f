import { Ctx, InputType, Mutation, Resolver } from 'type-graphql';
import type { UserRecord } from '../decision/records.js';
import { invalid } from '../errors/mistake.js';
import type { Context } from '../graphql/context.js';
import { Input, Nullable } from '../graphql/decorators.js';
import { Payload, WritePayload } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { DateTime } from '../graphql/scalars.js';
import { languageOf, WORDS } from '../sign-ins/pages/language.js';
import { deleteRows } from '../storage/bulk.js';
import { User, UserInput, UserPayload } from '../users/user.types.js';
import { PasswordLinkEntity, type LinkPurpose } from './account.entity.js';
import { PasswordLinks } from './password-links.js';
import { removeSecondFactor } from './second-factors.js';
import { userInPower } from './user-in-power.js';

@InputType({ description: 'Who gets a link for choosing a password, and how.' })
class PasswordLinkInput extends UserInput {
  @Nullable(() => Boolean, 'Return the link even if it could be mailed, and mail nothing.', false)
  copy?: boolean | null;

  @Nullable(() => String, "The message's language, such as `en` or `zh`.", 'en')
  language?: string | null;
}

@Payload("A link that sets a user's password once. Their earlier links stop working.")
class PasswordLinkPayload extends WritePayload {
  @Nullable(() => User, 'Whose link it is.')
  user!: UserRecord;

  @Nullable(() => String, 'The link, to be passed on. Null if it was mailed, and in a dry run.')
  url!: string | null;

  @Nullable(() => String, 'The address that it was mailed to, if it was.')
  sentTo!: string | null;

  @Nullable(() => Boolean, 'Whether mailing was tried and failed. Then `url` is given.')
  mailFailed!: boolean;

  @Nullable(() => DateTime, 'When it stops working.')
  expiresAt!: number;
}

async function issueLink(
  context: Context,
  input: PasswordLinkInput,
  purpose: LinkPurpose,
): Promise<PasswordLinkPayload> {
  const links = context.services.get(PasswordLinks);
  const { link, ...outcome } = await context.write(input, (draft) => {
    const user = userInPower(draft, context, input);
    if (!user.enabled) throw invalid('A disabled user cannot choose a password.', 'user');
    const link = links.make(user, purpose);
    draft.note({ action: 'CREATE', kind: 'passwordLink', key: user.username, after: { purpose } });
    draft.also(async (transaction) => {
      await deleteRows(transaction, PasswordLinkEntity, 'userId', [user.id]);
      await link.store(transaction);
    });
    return { link };
  });
  const { user, url, expiresAt } = link;
  const isToBeMailed = !input.dryRun && !input.copy && links.canMail(user);
  const words = WORDS[languageOf(input.language ?? '') ?? 'en'];
  const wasMailed = isToBeMailed && (await links.mail(link, words));
  return {
    ...outcome,
    user,
    expiresAt,
    url: wasMailed || input.dryRun ? null : url,
    sentTo: wasMailed ? user.email : null,
    mailFailed: isToBeMailed && !wasMailed,
  };
}

@Resolver()
export class AccountResolver {
  @Mutation(() => PasswordLinkPayload, {
    description: 'Invites a user to choose their password, by a link that lasts 7 days.',
  })
  @Requires('users.write')
  inviteUser(
    @Input(() => PasswordLinkInput) input: PasswordLinkInput,
    @Ctx() context: Context,
  ): Promise<PasswordLinkPayload> {
    return issueLink(context, input, 'invitation');
  }

  @Mutation(() => PasswordLinkPayload, {
    description: 'Lets a user choose a new password, by a link that lasts an hour.',
  })
  @Requires('users.write')
  createPasswordResetLink(
    @Input(() => PasswordLinkInput) input: PasswordLinkInput,
    @Ctx() context: Context,
  ): Promise<PasswordLinkPayload> {
    return issueLink(context, input, 'reset');
  }

  @Mutation(() => UserPayload, {
    description: "Removes a user's authenticator and recovery codes, and ends their sign-ins.",
  })
  @Requires('users.write')
  resetSecondFactor(
    @Input(() => UserInput) input: UserInput,
    @Ctx() context: Context,
  ): Promise<UserPayload> {
    return context.write(input, (draft) => ({
      user: removeSecondFactor(draft, userInPower(draft, context, input)),
    }));
  }
}
