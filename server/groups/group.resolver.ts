import { Args, Ctx, FieldResolver, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { GroupRecord, RoleRecord, UserRecord } from '../decision/records.js';
import { PageArgs, SearchArgs, searchList, type Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Input, Text } from '../graphql/decorators.js';
import { DeletePayload } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { parse } from '../policy/fields.js';
import { idList } from '../policy/lookup.js';
import { Role } from '../roles/role.types.js';
import { editUsers } from '../users/named-users.js';
import { memberCountOf, membersOf } from '../users/members.js';
import { UserConnection } from '../users/user.types.js';
import { Draft } from '../writes/draft.js';
import { expectVersion } from '../writes/expect-version.js';
import {
  CreateGroupInput,
  Group,
  GroupConnection,
  GroupInput,
  GroupMembersInput,
  GroupPayload,
  UpdateGroupInput,
} from './group.types.js';
import { groupFields, saveGroup } from './save-group.js';

const groupNamed = (draft: Draft, input: GroupInput): GroupRecord =>
  expectVersion(draft.lookup.one('group', input.group, 'group'), input.expectedVersion);

async function setMembership(
  draft: Draft,
  input: GroupMembersInput,
  isMember: boolean,
): Promise<{ group: GroupRecord }> {
  const group = groupNamed(draft, input);
  await editUsers(draft, input.users, (user) => {
    const others = user.groupIds.filter((id) => id !== group.id);
    return draft.update('user', user.id, {
      groupIds: isMember ? idList([...others, group.id]) : others,
    });
  });
  return { group };
}

@Resolver(() => Group)
export class GroupResolver {
  @Query(() => Group, { nullable: true, description: 'One group.' })
  @Requires('users.read')
  group(@Text('code', 'Its code.') code: string, @Ctx() context: Context): GroupRecord | undefined {
    return context.lookup.find('group', code);
  }

  @Query(() => GroupConnection, { description: 'Groups of every level, by code.' })
  @Requires('users.read')
  groups(
    @Args(() => SearchArgs) args: SearchArgs,
    @Ctx() context: Context,
  ): Connection<GroupRecord> {
    return searchList(context.allVisible('group'), args, ({ code, name }) => [code, name]);
  }

  @Mutation(() => GroupPayload, { description: 'Adds a group.' })
  @Requires('users.write')
  createGroup(
    @Input(() => CreateGroupInput) input: CreateGroupInput,
    @Ctx() context: Context,
  ): Promise<GroupPayload> {
    return context.write(input, (draft) => ({
      group: saveGroup(draft, undefined, parse(groupFields, input)),
    }));
  }

  @Mutation(() => GroupPayload, { description: 'Edits or moves a group.' })
  @Requires('users.write')
  updateGroup(
    @Input(() => UpdateGroupInput) input: UpdateGroupInput,
    @Ctx() context: Context,
  ): Promise<GroupPayload> {
    return context.write(input, (draft) => ({
      group: saveGroup(draft, groupNamed(draft, input), parse(groupFields, input)),
    }));
  }

  @Mutation(() => GroupPayload, { description: 'Puts users in a group.' })
  @Requires('users.write')
  addGroupMembers(
    @Input(() => GroupMembersInput) input: GroupMembersInput,
    @Ctx() context: Context,
  ): Promise<GroupPayload> {
    return context.write(input, (draft) => setMembership(draft, input, true));
  }

  @Mutation(() => GroupPayload, { description: 'Takes users out of a group.' })
  @Requires('users.write')
  removeGroupMembers(
    @Input(() => GroupMembersInput) input: GroupMembersInput,
    @Ctx() context: Context,
  ): Promise<GroupPayload> {
    return context.write(input, (draft) => setMembership(draft, input, false));
  }

  @Mutation(() => DeletePayload, {
    description:
      'Deletes a group with all groups under it. Their members stay, without those roles.',
  })
  @Requires('users.write')
  deleteGroup(
    @Input(() => GroupInput) input: GroupInput,
    @Ctx() context: Context,
  ): Promise<DeletePayload> {
    return context.write(input, (draft) => {
      draft.remove('group', groupNamed(draft, input).id);
      return {};
    });
  }

  @FieldResolver(() => Group, { nullable: true, description: 'Null at the top level.' })
  parent(@Root() group: GroupRecord, @Ctx() context: Context): GroupRecord | undefined {
    return context.policy.table('group').get(group.parentId ?? '');
  }

  @FieldResolver(() => [Group], { description: 'The groups right under it.' })
  children(@Root() group: GroupRecord, @Ctx() context: Context): GroupRecord[] {
    return context.visible('group', context.policy.table('group').of(group.id).keys());
  }

  @FieldResolver(() => [Role], { description: 'The roles that it was given directly.' })
  roles(@Root() group: GroupRecord, @Ctx() context: Context): RoleRecord[] {
    return context.visible('role', group.roleIds);
  }

  @FieldResolver(() => UserConnection, { description: 'Its direct members, by username.' })
  members(
    @Root() group: GroupRecord,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection<UserRecord>> {
    return membersOf(context, 'group', group.id, args);
  }

  @FieldResolver(() => Int, { description: 'How many direct members it has.' })
  memberCount(@Root() group: GroupRecord, @Ctx() context: Context): Promise<number> {
    return memberCountOf(context, 'group', group.id);
  }
}
