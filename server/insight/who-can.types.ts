import { ArgsType, ID, ObjectType } from 'type-graphql';
import { connectionType, SearchArgs } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { ChainView } from './explain.types.js';
import { ItemKindEnum, ItemView, NamedUser, type ItemKind } from './names.types.js';

@ObjectType({ description: 'A user who has something.' })
@Requires('parent')
export class Holder extends NamedUser {
  @NonNull(() => [ChainView], 'How they have it. Empty if it takes no role.')
  chains!: readonly ChainView[];
}

export const HolderConnection = connectionType('Holder', () => Holder);

@ObjectType({ description: 'Something that a user has.' })
@Requires('parent')
export class Entitlement {
  @NonNull(() => ID, "The item's id.")
  id!: string;

  @NonNull(() => ItemView, 'What they have.')
  item!: ItemView;

  @NonNull(() => [ChainView], 'How they have it. Empty if it takes no role.')
  chains!: readonly ChainView[];
}

export const EntitlementConnection = connectionType('Entitlement', () => Entitlement);

@ArgsType()
export class EntitlementsArgs extends SearchArgs {
  @NonNull(() => String, 'A username or UUID.')
  user!: string;

  @Nullable(() => String, 'Only in the application with this code.')
  application?: string | null;

  @Nullable(() => ItemKindEnum, 'Only of this kind.')
  kind?: ItemKind | null;
}
