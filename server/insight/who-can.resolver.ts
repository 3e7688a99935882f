import { Arg, Args, Ctx, Query, Resolver } from 'type-graphql';
import type { UserRecord } from '../decision/records.js';
import { knownTo } from '../delegation/known-users.js';
import { SearchArgs, searchList, type Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Input, Text } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { pageOfUsers, sortedByUsername } from '../users/user-pages.js';
import { matchingSearch } from '../users/user-search.js';
import { forEachPaced } from '../writes/pacer.js';
import { applicationsToAsk, applicationToAsk, lookupWithUser } from './asking.js';
import { chainsAsText, chainViews } from './chain-views.js';
import { ChainFinder } from './chains.js';
import { toCsv } from './csv.js';
import { entitlementsOf } from './entitlements.js';
import { ItemInput } from './explain.types.js';
import { nameItem } from './items.js';
import { itemView } from './names.types.js';
import { itemNamed } from './question.js';
import { whoCan } from './who-can.js';
import {
  EntitlementConnection,
  EntitlementsArgs,
  HolderConnection,
  type Entitlement,
  type Holder,
} from './who-can.types.js';

async function holdersOf(
  context: Context,
  input: ItemInput,
): Promise<[UserRecord[], (user: UserRecord) => Holder]> {
  const { policy, viewer } = context;
  const application = applicationToAsk(context, input.application, 'users.read');
  const item = itemNamed(context.lookup, application, input);
  const finder = new ChainFinder(policy, item, viewer.now);
  const holderOf = (user: UserRecord): Holder => ({
    id: user.id,
    username: user.username,
    displayName: user.displayName,
    get chains() {
      return chainViews(viewer, finder.of(user));
    },
  });
  return [await whoCan(policy, item, viewer.now, knownTo(viewer, [policy])), holderOf];
}

async function entitlementsFor(
  context: Context,
  name: string,
  code: string | null | undefined,
): Promise<Entitlement[]> {
  const { policy, viewer } = context;
  const applications = applicationsToAsk(context, code, 'users.read');
  const user = lookupWithUser(context, name).one('user', name, 'user');
  const entitlements: Entitlement[] = [];
  await forEachPaced(applications, (application) => {
    for (const item of entitlementsOf(policy, application, user, viewer.now)) {
      entitlements.push({
        id: item.record.id,
        item: itemView(nameItem(policy, item)),
        get chains() {
          return chainViews(viewer, new ChainFinder(policy, item, viewer.now).of(user));
        },
      });
    }
  });
  return entitlements;
}

@Resolver()
export class WhoCanResolver {
  @Query(() => HolderConnection, {
    description:
      'Every enabled user who has a page, button, API rule or permission, however indirectly, by username.',
  })
  @Requires('users.read or owner')
  async whoCan(
    @Input(() => ItemInput) input: ItemInput,
    @Args(() => SearchArgs) args: SearchArgs,
    @Ctx() context: Context,
  ): Promise<Connection<Holder>> {
    const [users, holderOf] = await holdersOf(context, input);
    return pageOfUsers(users, matchingSearch(args.search), args, holderOf);
  }

  @Query(() => String, { description: 'All of `whoCan` as CSV, with a row for each user.' })
  @Requires('users.read or owner')
  async exportWhoCan(
    @Input(() => ItemInput) input: ItemInput,
    @Ctx() context: Context,
  ): Promise<string> {
    const [users, holderOf] = await holdersOf(context, input);
    return toCsv(['username', 'displayName', 'through'], sortedByUsername(users), (user) => [
      user.username,
      user.displayName,
      chainsAsText(holderOf(user).chains),
    ]);
  }

  @Query(() => EntitlementConnection, {
    description:
      'All that a user has, and from where: by application, its permissions, pages, buttons and API rules. Anonymous rules are left out.',
  })
  @Requires('users.read or owner')
  async entitlements(
    @Args(() => EntitlementsArgs) args: EntitlementsArgs,
    @Ctx() context: Context,
  ): Promise<Connection<Entitlement>> {
    const all = await entitlementsFor(context, args.user, args.application);
    const ofKind = all.filter(({ item }) => item.kind === (args.kind ?? item.kind));
    return searchList(ofKind, args, ({ item }) => [item.key, item.title]);
  }

  @Query(() => String, { description: 'All of `entitlements` as CSV, with a row for each item.' })
  @Requires('users.read or owner')
  async exportEntitlements(
    @Text('user', 'A username or UUID.') user: string,
    @Arg('application', () => String, {
      nullable: true,
      description: 'Only in the application with this code.',
    })
    application: string | null | undefined,
    @Ctx() context: Context,
  ): Promise<string> {
    return toCsv(
      ['application', 'kind', 'key', 'title', 'through'],
      await entitlementsFor(context, user, application),
      ({ item, chains }) => [
        item.application,
        item.kind,
        item.key,
        item.title,
        chainsAsText(chains),
      ],
    );
  }
}
