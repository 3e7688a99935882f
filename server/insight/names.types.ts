import { ID, ObjectType } from 'type-graphql';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { enumType } from '../graphql/enums.js';
import { Requires } from '../graphql/requires.js';
import type { ItemName } from './items.js';

const ITEM_KINDS = {
  page: 'PAGE',
  button: 'BUTTON',
  apiRule: 'API_RULE',
  permission: 'PERMISSION',
} as const;
export const STEP_KINDS = { ...ITEM_KINDS, user: 'USER', group: 'GROUP', role: 'ROLE' } as const;

export type ItemKind = (typeof ITEM_KINDS)[keyof typeof ITEM_KINDS];
export type StepKind = (typeof STEP_KINDS)[keyof typeof STEP_KINDS];

const ITEM_DESCRIPTIONS = {
  PAGE: 'A page.',
  BUTTON: 'A button.',
  API_RULE: 'An API rule.',
  PERMISSION: 'A permission.',
};

export const ItemKindEnum = enumType<ItemKind>(
  'ItemKind',
  'What a person can have in an application.',
  ITEM_DESCRIPTIONS,
);

export const StepKindEnum = enumType<StepKind>('StepKind', 'What a chain passes through.', {
  USER: 'The user that it starts from.',
  GROUP: "The user's group, or the parent of the group before.",
  ROLE: 'A role that is given, or that the role before includes.',
  ...ITEM_DESCRIPTIONS,
});

@ObjectType('Item', { description: 'A page, button, API rule or permission, by name.' })
@Requires('parent')
export class ItemView {
  @NonNull(() => ItemKindEnum, 'Which of them.')
  kind!: ItemKind;

  @NonNull(() => String, "Its application's code.")
  application!: string;

  @NonNull(() => String, 'Such as `Customers`, `Customers#add`, `GET /customers/**` or `view`.')
  key!: string;

  @Nullable(() => String, "A page's title, a permission's name, or else its description.")
  title!: string | null;
}

export const itemView = (name: ItemName): ItemView => ({ ...name, kind: ITEM_KINDS[name.kind] });

/** A user by name only, which is all that an application's owner learns of them. */
@ObjectType()
export abstract class NamedUser {
  @NonNull(() => ID, "The user's UUID.")
  id!: string;

  @NonNull(() => String, 'Their username.')
  username!: string;

  @Nullable(() => String, 'What people call them.')
  displayName!: string | null;
}
