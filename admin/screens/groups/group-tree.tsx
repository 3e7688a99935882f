import {
  ActionIcon,
  Box,
  Group,
  Text,
  Tree,
  useTree,
  type RenderTreeNodePayload,
  type TreeNodeData,
} from '@mantine/core';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { useMemo, useState } from 'react';
import type { GroupDetailsFragment } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { grouped } from '@/matrix/rows';
import { setUrl } from '@/navigation/url-state';
import { useText } from './messages';

type Groups = readonly GroupDetailsFragment[];

/** The groups that match, with those that lead to them. */
function treeOf(groups: Groups, search: string): TreeNodeData[] {
  const childrenOf = grouped(groups, ({ parent }) => parent?.code);
  const under = (parent?: string): TreeNodeData[] =>
    (childrenOf.get(parent) ?? []).flatMap(({ code, name }) => {
      const children = under(code);
      if (children.length > 0) return [{ value: code, label: name, children }];
      return `${name} ${code}`.toLowerCase().includes(search) ? [{ value: code, label: name }] : [];
    });
  return under();
}

export function GroupTree({
  groups,
  current,
  search,
}: {
  groups: Groups;
  current?: string;
  search: string;
}) {
  const text = useText();
  const words = useWords();
  const data = useMemo(() => treeOf(groups, search.trim().toLowerCase()), [groups, search]);
  const byCode = useMemo(() => new Map(groups.map((group) => [group.code, group])), [groups]);
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const expandedState = Object.fromEntries(groups.map(({ code }) => [code, !folded.has(code)]));
  const tree = useTree({
    expandedState,
    onExpandedStateChange: (state) =>
      setFolded(new Set(Object.keys(state).filter((code) => !state[code]))),
    selectedState: current ? [current] : [],
  });
  const open = (code: string) => setUrl({ code, q: null, after: null, dialog: null });

  function renderNode({
    node,
    expanded,
    hasChildren,
    selected,
    elementProps,
  }: RenderTreeNodePayload) {
    const { name = '', memberCount } = byCode.get(node.value) ?? {};
    return (
      <Group
        {...elementProps}
        gap={4}
        wrap="nowrap"
        h={34}
        pr="xs"
        bdrs="md"
        bg={selected ? 'var(--mantine-primary-color-light)' : undefined}
        onClick={() => open(node.value)}
      >
        <Box w={26} pl={4} flex="none">
          {hasChildren && (
            <ActionIcon
              size="sm"
              display="flex"
              tabIndex={-1}
              aria-label={(expanded ? text.fold : text.unfold)(name)}
              onClick={(event) => {
                event.stopPropagation();
                tree.toggleExpanded(node.value);
              }}
            >
              {expanded ? <IconChevronDown size={15} /> : <IconChevronRight size={15} />}
            </ActionIcon>
          )}
        </Box>
        <Text size="sm" fw={selected ? 600 : undefined} flex={1} truncate>
          {name}
        </Text>
        <Text size="xs">{memberCount?.toLocaleString('en')}</Text>
      </Group>
    );
  }

  if (data.length === 0)
    return (
      <Text size="sm" c="dimmed" p="sm">
        {words.noMatches}
      </Text>
    );
  return (
    <Tree
      aria-label={text.title}
      data={data}
      tree={tree}
      levelOffset={18}
      expandOnClick={false}
      renderNode={renderNode}
      onKeyDown={({ key, target }) => {
        const code = (target as HTMLElement).dataset.value;
        if (key === 'Enter' && code) open(code);
      }}
    />
  );
}
