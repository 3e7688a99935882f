import { useEffect, useRef, useState } from 'react';
import type { Loaded } from '@/api/use-data';
import type { EditedPageFragment as Page } from '@/generated/graphql';
import type { Destination, Outline, Place } from './outline';

interface Move {
  pageId: string;
  to: Destination;
}

interface Moves {
  move: (page: Page, to: Destination) => void;
  busy: boolean;
}

/**
 * Saves moves one by one. Each waits for the tree that the last one left, as its place depends
 * on it; for the same reason, a failure gives up those that wait.
 */
export function useMoves(
  outline: Outline,
  query: Loaded<unknown>,
  save: (page: Page, place: Place) => Promise<boolean>,
): Moves {
  const [queue, setQueue] = useState<readonly Move[]>([]);
  const started = useRef<Move>(undefined);

  async function carryOut({ pageId, to }: Move): Promise<boolean> {
    if (query.error) return false;
    const page = outline.page(pageId);
    const place = page && outline.place(page, to);
    return page && place ? save(page, place) : true;
  }

  const [next] = queue;
  useEffect(() => {
    if (!next || next === started.current || query.fetching) return;
    started.current = next;
    void carryOut(next).then((goOn) => setQueue((moves) => (goOn ? moves.slice(1) : [])));
  }, [next, query.fetching]);

  return {
    move(page, to) {
      if (query.error && !query.fetching) query.retry();
      setQueue((moves) => [...moves, { pageId: page.id, to }]);
    },
    busy: next !== undefined || query.fetching,
  };
}
