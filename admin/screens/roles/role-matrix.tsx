import { Switch } from '@mantine/core';
import { IconApps, IconArrowRight, IconChecklist } from '@tabler/icons-react';
import { useMemo } from 'react';
import { allLoaded } from '@/api/all-loaded';
import { mutate } from '@/api/mutate';
import { useAllNodes } from '@/api/use-all-nodes';
import {
  MatrixRolesDocument,
  RoleMatrixPermissionsDocument,
  UpdateRolePermissionsDocument,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { RowText } from '@/matrix/headers';
import { versionsOf } from '@/matrix/edits';
import { Legend } from '@/matrix/legend';
import { FILTERS, MatrixCard } from '@/matrix/matrix-card';
import type { Row } from '@/matrix/rows';
import { useMatrix } from '@/matrix/use-matrix';
import { navigate } from '@/navigation/navigate';
import { setUrl, useUrl } from '@/navigation/url-state';
import { Await } from '@/parts/await';
import { EmptyState } from '@/parts/empty-state';
import { roleAddress } from '@/parts/name-links';
import { SearchBox } from '@/parts/search-box';
import { review } from '@/review/review';
import { useText } from './messages';
import {
  inheritedFromIncludes,
  permissionRows,
  roleColumn,
  type Permission,
  type Role,
} from './role-model';
import { WithPreview } from './role-preview';

interface Props {
  /** A role's code. With it, the matrix has that one column, and a preview beside it. */
  only?: string;
}

export function RoleMatrix({ only }: Props) {
  const query = allLoaded({
    roles: useAllNodes(MatrixRolesDocument, {}, (data) => data.roles),
    permissions: useAllNodes(RoleMatrixPermissionsDocument, {}, (data) => data.permissions),
  });
  return <Await query={query}>{(lists) => <LoadedMatrix only={only} {...lists} />}</Await>;
}

function LoadedMatrix({
  only,
  roles,
  permissions,
}: Props & { roles: Role[]; permissions: Permission[] }) {
  const text = useText();
  const words = useWords();
  const rows = useMemo(() => permissionRows(permissions, text), [permissions, text]);
  const columns = useMemo(
    () =>
      roles
        .toSorted((a, b) => Number(a.builtIn) - Number(b.builtIn))
        .map((role) => ({
          ...roleColumn(role),
          note: role.enabled ? undefined : words.disabled,
        })),
    [roles, words],
  );
  const matrix = useMatrix({
    rows,
    columns,
    imply: useMemo(() => inheritedFromIncludes(roles, columns), [roles, columns]),
    survives: [...FILTERS, 'held', 'application', 'dialog'],
    save: (changed) => {
      const cells = changed.map(({ column, row, grant }) => ({
        role: column.code,
        permission: row,
        granted: grant !== null,
      }));
      return review({
        title: text.reviewTitle,
        confirmLabel: words.save,
        returnErrors: true,
        run: (dryRun) =>
          mutate(UpdateRolePermissionsDocument, {
            cells,
            expectedVersions: versionsOf(changed),
            dryRun,
          }),
      });
    },
  });
  const own = matrix.columns.find(({ code }) => code === only);
  const { held } = useUrl();

  /** A row that was just cleared stays in sight until it is saved. */
  function isHeld(row: Row) {
    const cell = own && row.grantable ? matrix.sheet.cell(own, row) : undefined;
    return !!cell && (cell.mark !== 'none' || !!cell.edited);
  }

  const card = (
    <MatrixCard
      label={text.permissions}
      matrix={matrix}
      rows={rows}
      only={own && held ? isHeld : undefined}
      columns={matrix.columns.filter((column) => !only || column === own)}
      renderRow={({ item }) => (
        <>
          {item.kind === 'application' && (
            <IconApps size={15} stroke={1.7} style={{ flex: 'none' }} />
          )}
          <RowText name={item.label} detail={item.code} />
        </>
      )}
      columnActions={({ code }) => [
        !only && {
          label: text.open,
          icon: IconArrowRight,
          onClick: () => navigate(roleAddress(code)),
        },
      ]}
      empty={
        <EmptyState icon={IconChecklist} title={text.noPermissions} hint={text.noPermissionsHint} />
      }
      legend={<Legend implied={text.inherited} />}
      toolbar={
        <>
          <SearchBox label={text.filterPermissions} />
          {!only && <SearchBox label={text.filterRoles} parameter="columns" />}
          {own && (
            <Switch
              label={text.heldOnly}
              checked={!!held}
              onChange={() => setUrl({ held: held ? null : 'yes' }, { replace: true })}
            />
          )}
        </>
      }
    />
  );
  if (!own) return card;
  const draft =
    matrix.changes.length > 0 ? { permissions: [...matrix.sheet.grantsOf(own).keys()] } : undefined;
  const telling = matrix.changes.at(-1)?.row ?? [...own.grants.keys()][0];
  const suggested = permissions.find(({ key }) => key === telling)?.application.code;
  return (
    <WithPreview role={own.code} draft={draft} suggested={suggested}>
      {card}
    </WithPreview>
  );
}
