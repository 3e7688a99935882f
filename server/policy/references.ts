import type { Kind, Records } from '../decision/records.js';

export interface Reference<R> {
  readonly field: keyof R & string;
  readonly target: Kind;
  /** What people call the list, as in a policy document. */
  readonly label: string;
  /** Where the list holds objects: their property that holds the id. */
  readonly through?: string;
  /** Losing an entry takes something from somebody. */
  readonly isGrant?: boolean;
}

const roles = { field: 'roleIds', target: 'role', label: 'roles', isGrant: true } as const;

/** Every list by which one record names others. */
export const REFERENCES: { readonly [K in Kind]: readonly Reference<Records[K]>[] } = {
  application: [{ field: 'audienceIds', target: 'application', label: 'audiences' }, roles],
  apiRule: [],
  page: [],
  button: [{ field: 'apiRuleIds', target: 'apiRule', label: 'apis', isGrant: true }],
  permission: [
    { field: 'pageIds', target: 'page', label: 'pages', isGrant: true },
    { field: 'buttonIds', target: 'button', label: 'buttons', isGrant: true },
    { field: 'apiGrants', target: 'apiRule', label: 'apis', through: 'apiRuleId', isGrant: true },
  ],
  role: [
    { field: 'permissionIds', target: 'permission', label: 'permissions', isGrant: true },
    { field: 'includedRoleIds', target: 'role', label: 'includes', isGrant: true },
    { field: 'ownedApplicationIds', target: 'application', label: 'owns', isGrant: true },
  ],
  group: [roles],
  user: [
    { field: 'assignments', target: 'role', label: 'roles', through: 'roleId', isGrant: true },
    { field: 'groupIds', target: 'group', label: 'groups', isGrant: true },
  ],
  apiKey: [roles],
  settings: [],
};

export const itemsOf = <R>(record: R, reference: Reference<R>): readonly unknown[] =>
  record[reference.field] as unknown[];

export const targetIdOf = (item: unknown, { through }: { through?: string }): string =>
  (through ? (item as Record<string, unknown>)[through] : item) as string;
