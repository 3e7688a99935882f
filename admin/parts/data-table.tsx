import { Divider, Group, Paper, Table, VisuallyHidden, type TableTrProps } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import type { MouseEvent, ReactNode } from 'react';
import type { Loaded } from '@/api/use-data';
import { useWords } from '@/language/words';
import { LoadFailed, Loading } from './await';
import { EmptyState } from './empty-state';
import { useText } from './messages';
import { Pager, type Rows } from './pager';
import type { Paging } from './paging';

export interface Column<Row> {
  /** Left out for the column of row actions. */
  header?: ReactNode;
  cell: (row: Row) => ReactNode;
  width?: number | string;
}

interface Props<Row> {
  label: string;
  query: Loaded<unknown>;
  /** A connection, or `{ nodes }` for a plain list. */
  rows: Rows<Row> | null | undefined;
  rowKey: (row: Row) => string;
  columns: readonly (Column<Row> | false)[];
  /** Shown when there is no data at all. */
  empty: ReactNode;
  /** Whether a search or filter is set, so that no rows means no matches. */
  filtered?: boolean;
  paging?: Paging;
  toolbar?: ReactNode;
  /** A shortcut for the mouse: the row still needs a link or button for the keyboard. */
  onRowClick?: (row: Row) => void;
  rowProps?: (row: Row) => TableTrProps;
}

export function DataTable<Row>(props: Props<Row>) {
  const { toolbar, rows, paging } = props;
  return (
    <Paper withBorder style={{ overflow: 'hidden' }}>
      {toolbar && (
        <>
          <Group p="sm" gap="xs">
            {toolbar}
          </Group>
          <Divider color="var(--line)" />
        </>
      )}
      <Body {...props} />
      {paging && rows && <Pager rows={rows} paging={paging} busy={props.query.fetching} />}
    </Paper>
  );
}

function isOnBareRow({ target, currentTarget }: MouseEvent): boolean {
  const element = target as Element;
  return currentTarget.contains(element) && !element.closest('a, button, input, label');
}

function Body<Row>({
  label,
  query,
  rows,
  rowKey,
  columns,
  empty,
  filtered,
  onRowClick,
  rowProps,
}: Props<Row>) {
  const text = useText();
  const words = useWords();
  if (query.error) return <LoadFailed query={query} />;
  if (!rows) return <Loading />;
  if (rows.nodes.length === 0) {
    if (!filtered) return empty;
    return (
      <EmptyState
        icon={IconSearch}
        color="gray"
        title={words.noMatches}
        hint={text.noMatchesHint}
      />
    );
  }
  const shown = columns.filter((column) => column !== false);
  return (
    <Table.ScrollContainer minWidth={560} type="native">
      <Table
        aria-label={label}
        horizontalSpacing="md"
        verticalSpacing={10}
        highlightOnHover={!!onRowClick}
      >
        <Table.Thead bg="var(--well)">
          <Table.Tr>
            {shown.map(({ header, width }, index) => (
              <Table.Th key={index} w={width ?? (header ? undefined : 1)} pos="relative">
                {header ?? <VisuallyHidden>{words.actions}</VisuallyHidden>}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.nodes.map((row) => (
            <Table.Tr
              key={rowKey(row)}
              onClick={(event) => isOnBareRow(event) && onRowClick?.(row)}
              style={onRowClick && { cursor: 'pointer' }}
              {...rowProps?.(row)}
            >
              {shown.map(({ cell }, index) => (
                <Table.Td key={index}>{cell(row)}</Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}
