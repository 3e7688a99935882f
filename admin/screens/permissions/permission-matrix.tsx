import { Button, SegmentedControl } from '@mantine/core';
import { IconChecklist, IconPencil, IconPlus, IconUserSearch } from '@tabler/icons-react';
import { useMemo } from 'react';
import { mutate } from '@/api/mutate';
import {
  DeletePermissionDocument,
  UpdateGrantsDocument,
  type MatrixPermissionFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { versionsOf, type Column } from '@/matrix/edits';
import { Legend } from '@/matrix/legend';
import { FILTERS, MatrixCard } from '@/matrix/matrix-card';
import { useMatrix } from '@/matrix/use-matrix';
import { address } from '@/navigation/address';
import { navigate } from '@/navigation/navigate';
import { setUrl, useUrl } from '@/navigation/url-state';
import { EmptyState } from '@/parts/empty-state';
import { SearchBox } from '@/parts/search-box';
import { review } from '@/review/review';
import { useRecordActions } from '@/review/use-record-actions';
import { useViewer } from '@/shell/viewer';
import { GrantLabel } from './grant-label';
import {
  cellInput,
  columnOf,
  grantRows,
  impliedByButtons,
  isApiRow,
  type ApiRule,
  type Page,
} from './grant-model';
import { useText } from './messages';
import { PermissionDialog } from './permission-dialog';

interface Props {
  application: string;
  locked: boolean;
  pages: readonly Page[];
  rules: readonly ApiRule[];
  permissions: readonly MatrixPermissionFragment[];
}

export function PermissionMatrix({ application, locked, pages, rules, permissions }: Props) {
  const text = useText();
  const { deletion } = useRecordActions();
  const words = useWords();
  const url = useUrl();
  const viewer = useViewer();
  const columns = useMemo(
    () => permissions.map((permission) => columnOf({ ...permission, locked })),
    [permissions, locked],
  );
  const rows = useMemo(
    () => grantRows(pages, rules, columns, text.itself),
    [pages, rules, columns, text],
  );
  const onlyApis = pages.length === 0 && rules.length > 0;
  const showsApis = url.rows ? url.rows === 'apis' : onlyApis;
  const shownRows = useMemo(
    () => rows.filter((row) => isApiRow(row) === showsApis),
    [rows, showsApis],
  );
  const edited = permissions.find(({ id }) => id === url.permission);

  const matrix = useMatrix({
    rows,
    columns,
    imply: useMemo(() => impliedByButtons(pages), [pages]),
    survives: [...FILTERS, 'rows', 'dialog', 'permission'],
    save: (cells) =>
      review({
        title: text.reviewTitle,
        confirmLabel: words.save,
        returnErrors: true,
        run: (dryRun) =>
          mutate(UpdateGrantsDocument, {
            application,
            cells: cells.map(cellInput),
            expectedVersions: versionsOf(cells),
            dryRun,
          }),
      }),
  });

  const remove = ({ code, name, version }: Column) =>
    deletion({
      title: text.deleteTitle(name),
      intro: text.deleteIntro,
      success: text.deleted,
      run: (dryRun) =>
        mutate(DeletePermissionDocument, {
          application,
          permission: code,
          expectedVersion: version,
          dryRun,
        }),
    });

  const empty =
    columns.length === 0 ? (
      <EmptyState icon={IconChecklist} title={text.noPermissions} hint={text.noPermissionsHint} />
    ) : (
      <EmptyState
        icon={IconChecklist}
        title={showsApis ? text.noRules : text.noPages}
        hint={text.noRowsHint}
      />
    );

  return (
    <>
      <MatrixCard
        label={showsApis ? text.apis : text.pages}
        matrix={matrix}
        rows={shownRows}
        columns={matrix.columns}
        renderRow={(row) => <GrantLabel row={row} />}
        columnActions={(column) => [
          !locked && {
            label: words.edit,
            icon: IconPencil,
            onClick: () => setUrl({ dialog: 'edit', permission: column.id }),
          },
          viewer.can('users.read', application) && {
            label: text.whoHas,
            icon: IconUserSearch,
            onClick: () =>
              navigate(address('/who-can', { application, kind: 'permission', key: column.code })),
          },
          !locked && remove(column),
        ]}
        empty={empty}
        legend={<Legend implied={text.implied} signIn={showsApis} />}
        toolbar={
          <>
            <SegmentedControl
              aria-label={text.rowsShown}
              value={showsApis ? 'apis' : 'pages'}
              onChange={(value) => setUrl({ rows: value })}
              data={[
                { value: 'pages', label: text.pages },
                { value: 'apis', label: text.apis },
              ]}
            />
            <SearchBox label={text.filterRows} flex="1 1 120px" maw={240} />
            <SearchBox label={text.filterColumns} parameter="columns" flex="1 1 120px" maw={240} />
            {!locked && (
              <Button
                ml="auto"
                leftSection={<IconPlus size={16} />}
                onClick={() => setUrl({ dialog: 'create' })}
              >
                {text.create}
              </Button>
            )}
          </>
        }
      />
      {!locked && url.dialog === 'create' && <PermissionDialog application={application} />}
      {!locked && url.dialog === 'edit' && edited && (
        <PermissionDialog application={application} permission={edited} />
      )}
    </>
  );
}
