import { ActionIcon, Divider, Group, Paper, Text, Tooltip, VisuallyHidden } from '@mantine/core';
import {
  IconArrowDown,
  IconArrowUp,
  IconFold,
  IconIndentDecrease,
  IconIndentIncrease,
  IconSearch,
  IconSelector,
} from '@tabler/icons-react';
import { useEffect, useMemo, useState } from 'react';
import { announce, mutate } from '@/api/mutate';
import type { Loaded } from '@/api/use-data';
import { MovePageDocument, type EditedPageFragment as Page } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { useUrl } from '@/navigation/url-state';
import { EmptyState } from '@/parts/empty-state';
import { pageTitle } from '@/parts/page-title';
import { useText } from './messages';
import { DIRECTIONS, parentIdOf, type Outline, type Place } from './outline';
import { PageTree } from './page-tree';
import { useMoves } from './use-moves';

const ICONS = {
  up: IconArrowUp,
  down: IconArrowDown,
  out: IconIndentDecrease,
  in: IconIndentIncrease,
};

interface Props {
  application: string;
  outline: Outline;
  selected: Page | undefined;
  editable: boolean;
  query: Loaded<unknown>;
}

export function TreePanel({ application, outline, selected, editable, query }: Props) {
  const text = useText();
  const words = useWords();
  const { q } = useUrl();
  const shown = useMemo(() => (q ? outline.matching(q) : outline), [outline, q]);
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const [spoken, setSpoken] = useState('');
  // A place among search results says nothing about the hidden siblings.
  const movable = editable && !q;
  const { move, busy } = useMoves(outline, query, save);

  function reveal(id: string) {
    const lineage = new Set(outline.lineage(id).map((page) => page.id));
    setCollapsed((ids) => new Set([...ids].filter((one) => !lineage.has(one))));
  }
  useEffect(() => setCollapsed(new Set()), [q]);
  useEffect(() => selected && reveal(parentIdOf(selected)), [selected?.id]);

  async function save(page: Page, place: Place): Promise<boolean> {
    reveal(place.parentId);
    const parent = outline.page(place.parentId)?.key ?? null;
    const moved = await announce(
      mutate(MovePageDocument, { application, page: page.key, parent, index: place.index }),
    );
    setSpoken(moved ? text.moved(pageTitle(page)) : '');
    return moved;
  }

  const folding = collapsed.size > 0 ? text.expandAll : text.collapseAll;
  return (
    <Paper withBorder pos="sticky" top={72} style={{ overflow: 'hidden' }}>
      <Group gap={2} px="sm" py={8} wrap="nowrap">
        <Text size="sm" fw={600} flex={1} pl={4}>
          {text.pageCount(outline.pages.length)}
        </Text>
        {movable &&
          DIRECTIONS.map((direction) => {
            const Symbol = ICONS[direction];
            const place = selected && outline.place(selected, direction);
            return (
              <Tooltip key={direction} label={text[direction]}>
                <ActionIcon
                  aria-label={text[direction]}
                  disabled={!place}
                  bg={place ? undefined : 'none'}
                  onClick={() => selected && move(selected, direction)}
                >
                  <Symbol size={16} />
                </ActionIcon>
              </Tooltip>
            );
          })}
        <Tooltip label={folding}>
          <ActionIcon
            aria-label={folding}
            onClick={() =>
              setCollapsed(new Set(collapsed.size > 0 ? [] : outline.pages.map(({ id }) => id)))
            }
          >
            {collapsed.size > 0 ? <IconSelector size={16} /> : <IconFold size={16} />}
          </ActionIcon>
        </Tooltip>
      </Group>
      <Divider color="var(--line)" />
      {shown.pages.length === 0 ? (
        <EmptyState icon={IconSearch} color="gray" title={words.noMatches} />
      ) : (
        <PageTree
          outline={shown}
          selected={selected}
          collapsed={collapsed}
          onCollapse={setCollapsed}
          onMove={movable ? move : undefined}
          busy={busy}
        />
      )}
      {movable && (
        <Text size="xs" c="dimmed" px="md" py={8} bg="var(--well)">
          {text.moveHint}
        </Text>
      )}
      <VisuallyHidden role="status">{spoken}</VisuallyHidden>
    </Paper>
  );
}
