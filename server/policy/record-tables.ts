import { ApiKeyEntity, ApiKeyRoleEntity } from '../api-keys/api-key.entity.js';
import { ApiRuleEntity } from '../api-rules/api-rule.entity.js';
import {
  ApplicationAudienceEntity,
  ApplicationEntity,
  ApplicationRoleEntity,
} from '../applications/application.entity.js';
import { accountKey } from '../decision/keys.js';
import type { Kind, Records } from '../decision/records.js';
import { GroupEntity, GroupRoleEntity } from '../groups/group.entity.js';
import { ButtonApiRuleEntity, ButtonEntity } from '../pages/button.entity.js';
import { PageEntity } from '../pages/page.entity.js';
import {
  PermissionApiRuleEntity,
  PermissionButtonEntity,
  PermissionEntity,
  PermissionPageEntity,
} from '../permissions/permission.entity.js';
import {
  RoleEntity,
  RoleInclusionEntity,
  RoleOwnershipEntity,
  RolePermissionEntity,
} from '../roles/role.entity.js';
import { SettingsEntity } from '../settings/settings.entity.js';
import type { EntityClass } from '../storage/bulk.js';
import { AssignmentEntity, GroupMemberEntity, UserEntity } from '../users/user.entity.js';

export interface RecordTable<R> {
  readonly entity: EntityClass;
  /**
   * The record's lists, each in a table whose primary key is the owner's id, then the target's.
   * With no further column the list holds ids; otherwise it holds the rows, less the owner.
   */
  readonly lists?: Partial<Record<keyof R, EntityClass>>;
  /** Columns that only serve searching. */
  readonly derived?: Record<string, (record: R) => string>;
}

export const RECORD_TABLES: { readonly [K in Kind]: RecordTable<Records[K]> } = {
  application: {
    entity: ApplicationEntity,
    lists: { audienceIds: ApplicationAudienceEntity, roleIds: ApplicationRoleEntity },
  },
  apiRule: { entity: ApiRuleEntity },
  page: { entity: PageEntity },
  button: { entity: ButtonEntity, lists: { apiRuleIds: ButtonApiRuleEntity } },
  permission: {
    entity: PermissionEntity,
    lists: {
      pageIds: PermissionPageEntity,
      buttonIds: PermissionButtonEntity,
      apiGrants: PermissionApiRuleEntity,
    },
  },
  role: {
    entity: RoleEntity,
    lists: {
      permissionIds: RolePermissionEntity,
      includedRoleIds: RoleInclusionEntity,
      ownedApplicationIds: RoleOwnershipEntity,
    },
  },
  group: { entity: GroupEntity, lists: { roleIds: GroupRoleEntity } },
  user: {
    entity: UserEntity,
    lists: { assignments: AssignmentEntity, groupIds: GroupMemberEntity },
    derived: { sortKey: (user) => accountKey(user.username) },
  },
  apiKey: { entity: ApiKeyEntity, lists: { roleIds: ApiKeyRoleEntity } },
  settings: { entity: SettingsEntity },
};
