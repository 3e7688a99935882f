import type { Column } from '../../matrix/edits';
import { flattenRows, grouped, type Row, type RowNode } from '../../matrix/rows';
import type { Implication } from '../../matrix/sheet';

export interface Role {
  id: string;
  code: string;
  name: string;
  version: number;
  enabled: boolean;
  builtIn: boolean;
  viewerCanEdit: boolean;
  includes: readonly { id: string }[];
  permissions: readonly { key: string }[];
}

export interface Permission {
  key: string;
  code: string;
  name: string;
  application: { code: string; name: string; builtIn: boolean };
  grantKeys: Record<'pages' | 'buttons' | 'apiRules', readonly string[]>;
}

const SORTS = [
  'pagePermissions',
  'mixedPermissions',
  'apiPermissions',
  'emptyPermissions',
] as const;
type Sort = (typeof SORTS)[number];

export interface PermissionItem {
  kind: 'application' | 'sort' | 'permission';
  label: string;
  code?: string;
}

function sortOf({ grantKeys: { pages, buttons, apiRules } }: Permission): Sort {
  if (pages.length + buttons.length > 0)
    return apiRules.length > 0 ? 'mixedPermissions' : 'pagePermissions';
  return apiRules.length > 0 ? 'apiPermissions' : 'emptyPermissions';
}

/** Each application's permissions, with those for pages apart from those for APIs. Doorward's own come last. */
export function permissionRows(
  permissions: readonly Permission[],
  sortNames: Record<Sort, string>,
): Row<PermissionItem>[] {
  const leafOf = ({ key, code, name, application }: Permission): RowNode<PermissionItem> => ({
    id: key,
    name: `${application.name} › ${name}`,
    keywords: key,
    grantable: true,
    item: { kind: 'permission', label: name, code },
  });
  const ordered = permissions.toSorted(
    (a, b) => Number(a.application.builtIn) - Number(b.application.builtIn),
  );
  const nodes = [...grouped(ordered, ({ application }) => application.code)].map(
    ([code, own]): RowNode<PermissionItem> => {
      const name = own[0]?.application.name ?? code;
      const bySort = grouped(own, sortOf);
      const children = SORTS.filter((sort) => bySort.has(sort)).map(
        (sort): RowNode<PermissionItem> => ({
          id: `${code} ${sort}`,
          name: `${name} › ${sortNames[sort]}`,
          grantable: false,
          item: { kind: 'sort', label: sortNames[sort] },
          children: bySort.get(sort)?.map(leafOf),
        }),
      );
      return {
        id: code,
        name,
        grantable: false,
        item: { kind: 'application', label: name, code },
        children,
      };
    },
  );
  return flattenRows(nodes);
}

export function roleColumn({
  id,
  code,
  name,
  version,
  builtIn,
  viewerCanEdit,
  permissions,
}: Role): Column {
  const grants = new Map(permissions.map(({ key }) => [key, 'ANY' as const]));
  return { id, code, name, version, locked: builtIn || !viewerCanEdit, grants };
}

/** A role inherits from all that it includes, however deep, but nothing from or through a disabled role. */
export function inheritedFromIncludes(
  roles: readonly Role[],
  columns: readonly Column[],
): Implication {
  const roleById = new Map(roles.map((role) => [role.id, role]));
  const columnById = new Map(columns.map((column) => [column.id, column]));
  const includesOf = (id: string) =>
    roleById
      .get(id)
      ?.includes.map((role) => role.id)
      .filter((one) => roleById.get(one)?.enabled) ?? [];
  return (column, grantsOf) => {
    const sources = new Map<string, string[]>();
    const reached = new Set(includesOf(column.id));
    for (const id of reached) {
      for (const next of includesOf(id)) reached.add(next);
      const source = columnById.get(id);
      if (!source) continue;
      for (const row of grantsOf(source).keys())
        sources.set(row, [...(sources.get(row) ?? []), source.name]);
    }
    return sources;
  };
}
