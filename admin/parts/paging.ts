import { setUrl, useUrl } from '@/navigation/url-state';

export interface Paging {
  /** Spread these into the query's variables. */
  variables: { first: number; after: string | undefined };
  /** How many rows the earlier pages hold. */
  offset: number;
  next: (endCursor: string) => void;
  previous: () => void;
}

/** Cursor paging in the URL. It keeps the trail of cursors, so that Previous survives a reload. */
export function usePaging(size = 20, parameter = 'after'): Paging {
  const trail = useUrl()[parameter]?.split(' ') ?? [];
  const show = (cursors: string[]) => setUrl({ [parameter]: cursors.join(' ') });
  return {
    variables: { first: size, after: trail.at(-1) },
    offset: trail.length * size,
    next: (endCursor) => show([...trail, endCursor]),
    previous: () => show(trail.slice(0, -1)),
  };
}

/** One page of a list that is already in the browser. */
export function pageOf<Row>(all: readonly Row[], { offset, variables }: Paging) {
  const end = offset + variables.first;
  return {
    nodes: all.slice(offset, end),
    totalCount: all.length,
    pageInfo: { hasNextPage: end < all.length, endCursor: String(end) },
  };
}
