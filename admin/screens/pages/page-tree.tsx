import {
  dragAndDropFeature,
  hotkeysCoreFeature,
  syncDataLoaderFeature,
  type ItemInstance,
} from '@headless-tree/core';
import { useTree } from '@headless-tree/react';
import { Badge } from '@mantine/core';
import { IconChevronDown, IconChevronRight, IconFile, IconHandClick } from '@tabler/icons-react';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useMemo, useRef, type KeyboardEvent } from 'react';
import type { EditedPageFragment as Page } from '@/generated/graphql';
import { setUrl } from '@/navigation/url-state';
import { pageTitle } from '@/parts/page-title';
import { useText } from './messages';
import { ROOT, type Destination, type Direction, type Outline } from './outline';
import styles from './page-tree.module.css';

const ROW_HEIGHT = 34;
const INDENT = 18;
const MOVE_KEYS: Record<string, Direction> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'out',
  ArrowRight: 'in',
};

interface Props {
  outline: Outline;
  selected: Page | undefined;
  collapsed: ReadonlySet<string>;
  onCollapse: (ids: ReadonlySet<string>) => void;
  /** Without it, nothing can be moved. */
  onMove?: (page: Page, to: Destination) => void;
  busy: boolean;
}

export function PageTree({ outline, selected, collapsed, onCollapse, onMove, busy }: Props) {
  const text = useText();
  const scroller = useRef<HTMLDivElement>(null);
  const folders = useMemo(
    () => outline.pages.map(({ id }) => id).filter((id) => outline.childIds(id).length > 0),
    [outline],
  );
  // The tree rebuilds whenever this is a new array, and so also when the pages change.
  const expandedItems = useMemo(
    () => folders.filter((id) => !collapsed.has(id)),
    [folders, collapsed],
  );

  const tree = useTree<string>({
    features: [syncDataLoaderFeature, hotkeysCoreFeature, dragAndDropFeature],
    rootItemId: ROOT,
    indent: INDENT,
    dataLoader: { getItem: (id) => id, getChildren: (id) => outline.childIds(id) },
    getItemName: (item) => item.getId(),
    isItemFolder: (item) => outline.childIds(item.getId()).length > 0,
    state: { expandedItems },
    setExpandedItems(update) {
      const expanded = new Set(typeof update === 'function' ? update(expandedItems) : update);
      onCollapse(new Set(folders.filter((id) => !expanded.has(id))));
    },
    scrollToItem: (item): void => rows.scrollToIndex(item.getItemMeta().index),
    canDrag: () => !!onMove,
    canDrop: () => true,
    onDrop([item], target) {
      const page = item && outline.page(item.getId());
      if (!page) return;
      const parentId = target.item.getId();
      const siblings = outline.siblingIds(page, parentId);
      const beforeId = 'insertionIndex' in target ? siblings[target.insertionIndex] : undefined;
      onMove?.(page, { parentId, beforeId });
    },
  });
  const items = tree.getItems();
  const rows = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 20,
  });

  const selectedIndex = items.findIndex((item) => item.getId() === selected?.id);
  useEffect(() => {
    if (selectedIndex >= 0) rows.scrollToIndex(selectedIndex);
  }, [selected?.id, selectedIndex >= 0]);

  // The focused row may have scrolled out of the document, and Tab must still reach the tree.
  const drawn = rows.getVirtualItems();
  const focusedId = tree.getState().focusedItem;
  const tabStop = (drawn.find(({ index }) => items[index]?.getId() === focusedId) ?? drawn[0])
    ?.index;

  function handleKey(event: KeyboardEvent, page: Page) {
    const direction = event.altKey && MOVE_KEYS[event.key];
    if (direction) onMove?.(page, direction);
    else if (event.key === 'Enter' || event.key === ' ') setUrl({ page: page.key });
    else return;
    event.preventDefault();
  }

  return (
    <div ref={scroller} className={styles.scroller}>
      <div
        {...tree.getContainerProps(text.tree)}
        aria-busy={busy}
        style={{ position: 'relative', height: rows.getTotalSize() }}
      >
        {drawn.map(({ index, start }) => {
          const item = items[index];
          const page = item && outline.page(item.getId());
          return (
            page && (
              <div
                {...item.getProps()}
                key={page.id}
                className={styles.row}
                style={{
                  top: start,
                  height: ROW_HEIGHT,
                  paddingLeft: 4 + item.getItemMeta().level * INDENT,
                }}
                tabIndex={index === tabStop ? 0 : -1}
                // The row's own text names it, and not the id that the tree offers.
                aria-label={undefined}
                aria-selected={page.id === selected?.id}
                data-drop-inside={item.isUnorderedDragTarget() || undefined}
                onFocus={() => item.setFocused()}
                onClick={() => setUrl({ page: page.key })}
                onKeyDown={(event) => handleKey(event, page)}
              >
                <RowContent item={item} page={page} />
              </div>
            )
          );
        })}
        <div className={styles.dropLine} style={tree.getDragLineStyle(-1, 0)} />
      </div>
    </div>
  );
}

function RowContent({ item, page }: { item: ItemInstance<string>; page: Page }) {
  const text = useText();
  const Symbol = !item.isFolder()
    ? IconFile
    : item.isExpanded()
      ? IconChevronDown
      : IconChevronRight;
  return (
    <>
      <span
        className={styles.toggle}
        onClick={(event) => {
          if (!item.isFolder()) return;
          event.stopPropagation();
          if (item.isExpanded()) item.collapse();
          else item.expand();
        }}
      >
        <Symbol size={15} stroke={1.7} />
      </span>
      <span className={styles.title}>{pageTitle(page)}</span>
      <span className={styles.path}>{page.path}</span>
      {page.buttons.length > 0 && (
        <Badge
          size="sm"
          color="gray"
          leftSection={<IconHandClick size={11} />}
          title={text.buttonCount(page.buttons.length)}
        >
          {page.buttons.length}
        </Badge>
      )}
    </>
  );
}
