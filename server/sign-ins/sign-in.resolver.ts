import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import { userInPower } from '../accounts/user-in-power.js';
import { Application } from '../applications/application.types.js';
import type { ApplicationRecord, UserRecord } from '../decision/records.js';
import { demandRankOver } from '../delegation/power-check.js';
import { notFound } from '../errors/mistake.js';
import { connectionFromList, PageArgs, type Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Input } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { User, UserInput, UserPayload } from '../users/user.types.js';
import { endAllSignIns } from './end-all-sign-ins.js';
import { EndedSignIns } from './ended-sign-ins.js';
import { liveSignInsOf, type LiveSignIn } from './live-sign-ins.js';
import { EndSignInInput, SignIn, SignInConnection } from './sign-in.types.js';
import { reachOf, SignIns, takeTurnOf } from './sign-ins.js';

@Resolver(() => SignIn)
export class SignInResolver {
  @Mutation(() => UserPayload, {
    description: 'Ends one sign-in. A session takes with it all that was entered through it.',
  })
  @Requires('users.write')
  async endSignIn(
    @Input(() => EndSignInInput) input: EndSignInInput,
    @Ctx() context: Context,
  ): Promise<UserPayload> {
    const endings = context.services.get(EndedSignIns);
    const signIn = await context.services.get(SignIns).find(input.signIn);
    const payload = await context.write(input, (draft) => {
      const user = userInPower(draft, context, input, demandRankOver);
      if (signIn?.userId !== user.id) throw notFound('The user has no such sign-in.', 'signIn');
      const { id, applicationId, address } = signIn;
      const before = { id, address };
      draft.note({ action: 'DELETE', kind: 'signIn', key: user.username, applicationId, before });
      draft.also(async (transaction) => {
        await takeTurnOf(transaction, user.id);
        await endings.end(transaction, reachOf(signIn), draft.before);
      });
      return { user };
    });
    await endings.settle();
    return payload;
  }

  @Mutation(() => UserPayload, { description: 'Ends every sign-in and token of a user.' })
  @Requires('users.write')
  endAllSignIns(
    @Input(() => UserInput) input: UserInput,
    @Ctx() context: Context,
  ): Promise<UserPayload> {
    return context.write(input, (draft) => ({
      user: endAllSignIns(draft, userInPower(draft, context, input, demandRankOver)),
    }));
  }

  @FieldResolver(() => Application, {
    nullable: true,
    description: 'What was entered. Null for the single sign-on session itself.',
  })
  application(@Root() signIn: LiveSignIn, @Ctx() context: Context): ApplicationRecord | undefined {
    return context.policy.table('application').get(signIn.applicationId ?? '');
  }
}

@Resolver(() => User)
export class UserSignInsResolver {
  @FieldResolver(() => SignInConnection, { description: 'Their live sign-ins, newest first.' })
  @Requires('users.read')
  async signIns(
    @Root() user: UserRecord,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection<LiveSignIn>> {
    const loader = context.loader('user.signIns', (ids) =>
      liveSignInsOf(context.services, context.policy, ids),
    );
    return connectionFromList(await loader.load(user.id), args);
  }
}
