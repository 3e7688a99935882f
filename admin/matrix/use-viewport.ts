import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect, useRef, useState, type RefObject } from 'react';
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

/** Measured before the first paint, so that the row headers do not jump. */
function useWidthOf(ref: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = () => setWidth(element.clientWidth);
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref]);
  return width;
}

/** Which rows and columns are in sight, beside and under the headers that stay in place. */
export function useViewport(rowCount: number, columnCount: number, cursor: Position) {
  const scroller = useRef<HTMLDivElement>(null);
  const available = useWidthOf(scroller);
  const spare = available - columnCount * COLUMN_WIDTH;
  const labelWidth = Math.floor(
    Math.max(spare, Math.min(440, Math.max(200, available * (available < 900 ? 0.46 : 0.34)))),
  );
  const rows = useVirtualizer({
    count: rowCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: HEAD_HEIGHT,
    overscan: 4,
    useFlushSync: false,
    rangeExtractor: useRangeWith(cursor.row),
  });
  const columns = useVirtualizer({
    horizontal: true,
    count: columnCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => COLUMN_WIDTH,
    paddingStart: labelWidth,
    useFlushSync: false,
    rangeExtractor: useRangeWith(cursor.column),
  });
  return {
    ref: scroller,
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
