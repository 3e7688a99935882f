import { ArgsType, ID, Int, ObjectType } from 'type-graphql';
import type { RoleRecord } from '../decision/records.js';
import { connectionType, SearchArgs } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { enumType } from '../graphql/enums.js';
import { Requires } from '../graphql/requires.js';
import { DateTime } from '../graphql/scalars.js';
import { Role } from '../roles/role.types.js';
import type { FindingKind } from './findings.js';
import { ItemView } from './names.types.js';

export const DEFAULT_ENDING_DAYS = 14;

export const FindingKindEnum = enumType<FindingKind>('FindingKind', 'What a finding is about.', {
  BROAD_ANONYMOUS_RULE:
    'An anonymous rule with `**`, with a wildcard as its first segment, or with a wildcard and the method ANY.',
  SHADOWED_RULE: 'Another rule wins every request that this one matches.',
  UNGRANTED_RULE: 'The rule takes a permission, and none grants it.',
  UNUSED_PERMISSION: 'No role gives the permission.',
  UNUSED_ROLE: 'No user, API key or application holds the role, however indirectly.',
  ENDING_ASSIGNMENT: "A user's role is about to end.",
});

@ObjectType('Finding', { description: 'Something in the policy that deserves a look.' })
@Requires('parent')
export class FindingView {
  @NonNull(() => ID, 'Stays the same while the finding lasts.')
  id!: string;

  @NonNull(() => FindingKindEnum, 'What it is about.')
  kind!: FindingKind;

  @NonNull(() => String, 'The finding, in English.')
  message!: string;

  @Nullable(() => ItemView, 'The API rule or permission.')
  item!: ItemView | undefined;

  @Nullable(() => String, 'The rule that wins instead, as `METHOD pattern`.')
  shadowedBy!: string | undefined;

  @Nullable(() => Role, 'The role that is unused, or about to end.')
  role!: RoleRecord | undefined;

  @Nullable(() => String, 'Whose assignment is about to end.')
  username!: string | undefined;

  @Nullable(() => DateTime, 'When it ends.')
  endsAt!: number | undefined;
}

export const FindingConnection = connectionType('Finding', () => FindingView);

@ArgsType()
export class FindingsArgs extends SearchArgs {
  @Nullable(
    () => String,
    'Only about the application with this code, and roles that give its permissions.',
  )
  application?: string | null;

  @Nullable(() => FindingKindEnum, 'Only of this kind.')
  kind?: FindingKind | null;

  @Nullable(() => Int, 'How near its end an assignment must be.', DEFAULT_ENDING_DAYS)
  endingWithinDays?: number | null;
}
