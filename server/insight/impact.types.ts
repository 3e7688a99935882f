import DataLoader from 'dataloader';
import { Args, ID, Int, ObjectType } from 'type-graphql';
import type { UserRecord } from '../decision/records.js';
import type { UserFilter } from '../delegation/known-users.js';
import { connectionType, SearchArgs, searchList, type Connection } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { pageOfUsers } from '../users/user-pages.js';
import { matchingSearch } from '../users/user-search.js';
import type { Stake } from './impact-stakes.js';
import { SAMPLE_SIZE } from './impact-counts.js';
import type { Difference, Impact } from './impact.js';
import { itemView, ItemView, NamedUser } from './names.types.js';

const itemsOf = (stakes: readonly Stake[]): ItemView[] => stakes.map(({ name }) => itemView(name));

@ObjectType({ description: 'What a change does for one user.' })
@Requires('parent')
class UserImpact extends NamedUser {
  @NonNull(() => [ItemView], 'The pages, buttons and APIs that they gain.')
  gains!: Promise<ItemView[]>;

  @NonNull(() => [ItemView], 'Those that they lose.')
  losses!: Promise<ItemView[]>;
}

@ObjectType({ description: 'Who gains and loses one page, button or API.' })
@Requires('parent')
class ItemImpact {
  @NonNull(() => ID, 'Unique in this list.')
  id!: string;

  @NonNull(
    () => ItemView,
    'What is gained or lost. An API rule stands for some or all of its requests.',
  )
  item!: ItemView;

  @Nullable(
    () => String,
    'Where rules changed: one such request, with `~` where any text would do.',
  )
  exampleRequest!: string | null;

  @NonNull(() => Int, 'How many users gain it.')
  gainedByCount!: number;

  @NonNull(() => Int, 'How many users lose it.')
  lostByCount!: number;

  @NonNull(() => [String], `The usernames of up to ${SAMPLE_SIZE} who gain it.`)
  gainedBy!: string[];

  @NonNull(() => [String], `The usernames of up to ${SAMPLE_SIZE} who lose it.`)
  lostBy!: string[];
}

const UserImpactConnection = connectionType('UserImpact', () => UserImpact);
const ItemImpactConnection = connectionType('ItemImpact', () => ItemImpact);

@ObjectType('Impact', {
  description:
    'Which users gain and lose which pages, buttons and APIs, in the applications that the viewer sees. Users are named only to those who may view users, and to the owner of an application that they may enter.',
})
@Requires('parent')
export class ImpactView {
  @NonNull(() => Int, 'How many users gain or lose anything.')
  affectedUserCount: number;

  @NonNull(() => Int, 'How many users gain something.')
  gainingUserCount: number;

  @NonNull(() => Int, 'How many users lose something.')
  losingUserCount: number;

  @NonNull(() => [ItemView], 'APIs that open to callers who have not signed in.')
  becomesAnonymous: ItemView[];

  @NonNull(() => [ItemView], 'APIs that close to them.')
  stopsBeingAnonymous: ItemView[];

  constructor(
    private readonly impact: Impact,
    private readonly mayName: UserFilter,
  ) {
    this.affectedUserCount = impact.users.length;
    this.gainingUserCount = impact.gainingUserCount;
    this.losingUserCount = impact.losingUserCount;
    this.becomesAnonymous = itemsOf(impact.anonymous.gained);
    this.stopsBeingAnonymous = itemsOf(impact.anonymous.lost);
  }

  @NonNull(
    () => ItemImpactConnection,
    'What somebody gains or loses, by application, kind and key.',
  )
  items(@Args(() => SearchArgs) args: SearchArgs): Connection<ItemImpact> {
    const namesOf = (users: readonly UserRecord[]): string[] =>
      users
        .filter(this.mayName)
        .map(({ username }) => username)
        .sort();
    const items = this.impact.stakes.map(({ stake: { name, example }, gained, lost }, index) => ({
      id: String(index),
      item: itemView(name),
      exampleRequest: example && `${example.method} ${example.path}`,
      gainedByCount: gained.count,
      lostByCount: lost.count,
      gainedBy: namesOf(gained.sample),
      lostBy: namesOf(lost.sample),
    }));
    return searchList(items, args, ({ item }) => [item.key, item.title]);
  }

  @NonNull(() => UserImpactConnection, 'The users who gain or lose something, by username.')
  users(@Args(() => SearchArgs) args: SearchArgs): Promise<Connection<UserImpact>> {
    const { impact } = this;
    const differences = new DataLoader((ids: readonly string[]) => impact.differencesFor(ids));
    const itemsFor = async (id: string, direction: keyof Difference): Promise<ItemView[]> =>
      itemsOf((await differences.load(id))[direction]);
    const matches = matchingSearch(args.search);
    const isListed = (user: UserRecord): boolean => matches(user) && this.mayName(user);
    return pageOfUsers(impact.users, isListed, args, ({ id, username, displayName }) => ({
      id,
      username,
      displayName,
      get gains() {
        return itemsFor(id, 'gained');
      },
      get losses() {
        return itemsFor(id, 'lost');
      },
    }));
  }
}
