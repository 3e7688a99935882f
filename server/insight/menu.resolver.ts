import { FieldResolver, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { AccessView } from '../authorization/decision.types.js';
import type { AccessAnswer } from '../authorization/decisions.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { itemOf, titleOf } from './items.js';

@ObjectType({ description: 'A visible button.' })
@Requires('parent')
class MenuButton {
  @NonNull(() => String, 'Unique in its page.')
  code!: string;

  @Nullable(() => String, 'What it does.')
  description!: string | null;
}

@ObjectType({ description: 'A visible page.' })
@Requires('parent')
class MenuEntry {
  @NonNull(() => String, "The page's key.")
  key!: string;

  @NonNull(() => String, 'Its title, or else its name or key.')
  title!: string;

  @Nullable(() => String, 'Its path from the root.')
  path!: string | null;

  @NonNull(() => Int, '0 at the top level.')
  depth!: number;

  @NonNull(() => Boolean, 'False if it is shown only as a container.')
  granted!: boolean;

  @NonNull(() => [MenuButton], 'Its visible buttons.')
  buttons!: readonly MenuButton[];
}

@Resolver(() => AccessView)
export class MenuResolver {
  @FieldResolver(() => [MenuEntry], {
    description: 'The same pages as `routes`, flat and in menu order, with their buttons.',
  })
  menu(@Root() { access }: AccessAnswer): MenuEntry[] {
    return (access?.menu() ?? []).map(({ node: { page, fullPath }, ...line }) => ({
      ...line,
      key: page.key,
      title: titleOf(itemOf('page', page)) ?? page.key,
      path: fullPath,
    }));
  }
}
