import { useElementSize, useMergedRef } from '@mantine/hooks';
import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, useRef } from 'react';
import type { Position } from './cursor';

export const ROW_HEIGHT = 37;
export const HEAD_HEIGHT = 84;
export const COLUMN_WIDTH = 116;

/** The cursor's cell stays in the document when scrolled away, for screen readers. */
function useRangeWith(index: number) {
  return useCallback(
    (range: Range) =>
      [...new Set([...defaultRangeExtractor(range), index])]
        .filter((one) => one < range.count)
        .sort((a, b) => a - b),
    [index],
  );
}

/** Which rows and columns are in sight, beside and under the headers that stay in place. */
export function useViewport(rowCount: number, columnCount: number, cursor: Position) {
  const scroller = useRef<HTMLDivElement>(null);
  const size = useElementSize();
  const spare = size.width - columnCount * COLUMN_WIDTH;
  const labelWidth = Math.floor(Math.max(spare, Math.min(440, Math.max(200, size.width * 0.38))));
  const rows = useVirtualizer({
    count: rowCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: HEAD_HEIGHT,
    overscan: 5,
    rangeExtractor: useRangeWith(cursor.row),
  });
  const columns = useVirtualizer({
    horizontal: true,
    count: columnCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => COLUMN_WIDTH,
    paddingStart: labelWidth,
    rangeExtractor: useRangeWith(cursor.column),
  });
  return {
    ref: useMergedRef(scroller, size.ref),
    labelWidth,
    width: labelWidth + columnCount * COLUMN_WIDTH,
    height: HEAD_HEIGHT + rowCount * ROW_HEIGHT,
    rows: rows.getVirtualItems(),
    columns: columns.getVirtualItems(),
    reveal({ row, column }: Position) {
      const element = scroller.current;
      if (!element) return;
      const nearest = (offset: number, start: number, length: number, room: number) =>
        Math.min(start, Math.max(offset, start + length - room));
      element.scrollTo(
        nearest(
          element.scrollLeft,
          column * COLUMN_WIDTH,
          COLUMN_WIDTH,
          element.clientWidth - labelWidth,
        ),
        nearest(
          element.scrollTop,
          row * ROW_HEIGHT,
          ROW_HEIGHT,
          element.clientHeight - HEAD_HEIGHT,
        ),
      );
    },
  };
}
