import { Box, Button, Divider, Group, Paper, Stack, Text } from '@mantine/core';
import { IconArrowBackUp, IconSearch } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import { Problems } from '@/forms/problems';
import { useWords } from '@/language/words';
import { useUrl } from '@/navigation/url-state';
import { EmptyState } from '@/parts/empty-state';
import { Grid, type GridProps } from './grid';
import { useText } from './messages';
import { filterRows, type Row } from './rows';
import type { Matrix } from './use-matrix';

/** The URL parameters that filter rows and columns. */
export const FILTERS = ['q', 'columns'];

function SaveBar({ matrix }: { matrix: Matrix }) {
  const text = useText();
  const words = useWords();
  return (
    <Paper withBorder shadow="lg" p="sm" mt="sm" pos="sticky" bottom={12} style={{ zIndex: 5 }}>
      <Stack gap="sm">
        <Problems problems={matrix.problems} conflict={matrix.conflict} />
        <Group gap="xs">
          <Text size="sm" flex={1} pl="xs" role="status">
            {text.pending(matrix.changes.length)}
          </Text>
          <Button
            variant="subtle"
            leftSection={<IconArrowBackUp size={16} />}
            onClick={matrix.undo}
          >
            {text.undo}
          </Button>
          <Button variant="default" onClick={matrix.discard}>
            {words.discard}
          </Button>
          <Button onClick={matrix.submit}>{text.review}</Button>
        </Group>
      </Stack>
    </Paper>
  );
}

interface Props<Item> extends Omit<GridProps<Item>, 'span'> {
  toolbar: ReactNode;
  legend: ReactNode;
  /** Shown when there are no rows or no columns at all. */
  empty: ReactNode;
  /** Narrows the rows further than the search does. */
  only?: (row: Row) => boolean;
}

/** A matrix with its toolbar, its filters from the URL, and the bar that saves it. */
export function MatrixCard<Item>({ toolbar, legend, empty, only, ...grid }: Props<Item>) {
  const words = useWords();
  const { q = '', columns: columnSearch = '' } = useUrl();
  const rows = useMemo(() => filterRows(grid.rows, q, only), [grid.rows, q, only]);
  const columns = grid.columns.filter(({ name, code }) =>
    `${name} ${code}`.toLowerCase().includes(columnSearch.trim().toLowerCase()),
  );

  const span = { index: grid.rows[0]?.index ?? 0, end: grid.rows.at(-1)?.end ?? 0 };
  const dirty = grid.matrix.changes.length > 0;

  function body() {
    if (grid.rows.length === 0 || grid.columns.length === 0) return empty;
    if (rows.length === 0 || columns.length === 0) {
      return <EmptyState icon={IconSearch} color="gray" title={words.noMatches} />;
    }
    return (
      <>
        <Grid key={`${grid.label} ${q}`} {...grid} span={span} rows={rows} columns={columns} />
        <Divider color="var(--line)" mt={-1} pos="relative" />
        {legend}
      </>
    );
  }

  return (
    <Box miw={0} style={{ '--matrix-chrome': dirty ? '440px' : '385px' }}>
      <Paper withBorder style={{ overflow: 'hidden', isolation: 'isolate' }}>
        <Group p="sm" gap="xs">
          {toolbar}
        </Group>
        <Divider color="var(--line)" />
        {body()}
      </Paper>
      {dirty && <SaveBar matrix={grid.matrix} />}
    </Box>
  );
}
