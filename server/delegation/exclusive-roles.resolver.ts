import { Ctx, FieldResolver, InputType, Mutation, ObjectType, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import type { RoleRecord, SettingsRecord } from '../decision/records.js';
import { compareText } from '../decision/rule-order.js';
import type { Context } from '../graphql/context.js';
import { Input, NonNull } from '../graphql/decorators.js';
import { ExpectedVersion, WriteInput } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { parse } from '../policy/fields.js';
import { Role } from '../roles/role.types.js';
import { settingsOf } from '../settings/save-settings.js';
import { Settings, SettingsPayload } from '../settings/settings.types.js';
import { expectVersion } from '../writes/expect-version.js';
import { exclusiveRolesField, saveExclusiveRoles } from './exclusive-roles.js';

@ObjectType({ description: 'Roles of which no user may hold two at once.' })
@Requires('parent')
class ExclusiveRoleSet {
  @NonNull(() => [Role], 'The roles, by code.')
  roles!: RoleRecord[];
}

@InputType({ description: 'All the sets of mutually exclusive roles.' })
class SetExclusiveRolesInput extends WriteInput {
  @NonNull(
    () => [[String]],
    'Lists of role codes, such as `[["buyer", "approver"]]`. They replace all others.',
  )
  exclusiveRoles!: string[][];

  @ExpectedVersion()
  expectedVersion?: number | null;
}

const fields = z.object({ exclusiveRoles: exclusiveRolesField });
const codesOf = ({ roles }: ExclusiveRoleSet): string => roles.map(({ code }) => code).join('\n');

@Resolver(() => Settings)
export class ExclusiveRolesResolver {
  @FieldResolver(() => [ExclusiveRoleSet], { description: 'The sets of mutually exclusive roles.' })
  exclusiveRoles(@Root() settings: SettingsRecord, @Ctx() context: Context): ExclusiveRoleSet[] {
    return settings.exclusiveRoleIds
      .map((ids) => ({ roles: context.visible('role', ids) }))
      .sort((a, b) => compareText(codesOf(a), codesOf(b)));
  }

  @Mutation(() => SettingsPayload, {
    description:
      'Declares roles mutually exclusive. It is refused while some user holds two of a set.',
  })
  @Requires('settings.write')
  setExclusiveRoles(
    @Input(() => SetExclusiveRolesInput) input: SetExclusiveRolesInput,
    @Ctx() context: Context,
  ): Promise<SettingsPayload> {
    return context.write(input, (draft) => {
      expectVersion(settingsOf(draft), input.expectedVersion);
      return { settings: saveExclusiveRoles(draft, parse(fields, input).exclusiveRoles) };
    });
  }
}
