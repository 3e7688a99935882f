import { ArgsType, Int, ObjectType } from 'type-graphql';
import { NonNull, Nullable } from './decorators.js';
import { LIMITS } from './limits.js';
import { badInputError, Requires } from './requires.js';

@ArgsType()
export class PageArgs {
  @Nullable(() => Int, `How many to return, at most ${LIMITS.pageSize}.`, LIMITS.defaultPageSize)
  first?: number | null;

  @Nullable(() => String, 'The `endCursor` of the previous page.')
  after?: string | null;
}

@ArgsType()
export class SearchArgs extends PageArgs {
  @Nullable(() => String, 'Text to look for, in any letter case.')
  search?: string | null;
}

@ObjectType({ description: 'Where a page lies in its list.' })
@Requires('parent')
class PageInfo {
  @NonNull(() => Boolean, 'Whether more follow.')
  hasNextPage!: boolean;

  @NonNull(() => Boolean, 'Whether the page was asked for with `after`.')
  hasPreviousPage!: boolean;

  @Nullable(() => String, "The first edge's cursor.")
  startCursor!: string | null;

  @Nullable(() => String, "The last edge's cursor.")
  endCursor!: string | null;
}

export interface Connection<T> {
  readonly nodes: readonly T[];
  readonly edges: readonly { readonly cursor: string; readonly node: T }[];
  readonly pageInfo: PageInfo;
  readonly totalCount: number | Promise<number>;
}

/** Declares `NAMEConnection` and `NAMEEdge`. */
export function connectionType(name: string, node: () => new () => object): new () => object {
  @ObjectType(`${name}Edge`, { description: `One ${name} in a list.` })
  @Requires('parent')
  class Edge {
    @NonNull(() => String, 'Pass it as `after` to go on from here.')
    cursor!: string;

    @NonNull(node, 'The item.')
    node!: unknown;
  }

  @ObjectType(`${name}Connection`, { description: `One page of a list of ${name}.` })
  @Requires('parent')
  class ConnectionView {
    @NonNull(() => [node()], 'The items of this page.')
    nodes!: unknown[];

    @NonNull(() => [Edge], 'The same items, with cursors.')
    edges!: Edge[];

    @NonNull(() => PageInfo, 'Where this page lies.')
    pageInfo!: PageInfo;

    @NonNull(() => Int, 'How many items the whole list has.')
    totalCount!: number;
  }
  return ConnectionView;
}

export interface PageRequest {
  readonly size: number;
  /** The position to go on after, as `connectionOf` was given it. Empty for the first page. */
  readonly after: string;
}

export function pageRequestOf({ first, after }: PageArgs): PageRequest {
  const size = first ?? LIMITS.defaultPageSize;
  if (size < 0 || size > LIMITS.pageSize) {
    throw badInputError(`\`first\` must be from 0 to ${LIMITS.pageSize}.`);
  }
  const position = Buffer.from(after ?? '', 'base64url').toString();
  if (cursorOf(position) !== (after ?? '')) throw badInputError('`after` is not a cursor.');
  return { size, after: position };
}

const cursorOf = (position: string): string => Buffer.from(position).toString('base64url');

/** `fetched` holds one item more than the page's size if more follow. */
export function connectionOf<T>(
  fetched: readonly T[],
  request: PageRequest,
  positionOf: (item: T, index: number) => string,
  count: () => number | Promise<number>,
): Connection<T> {
  const nodes = fetched.slice(0, request.size);
  const edges = nodes.map((node, index) => ({ node, cursor: cursorOf(positionOf(node, index)) }));
  return {
    nodes,
    edges,
    pageInfo: {
      hasNextPage: fetched.length > request.size,
      hasPreviousPage: request.after !== '',
      startCursor: edges[0]?.cursor ?? null,
      endCursor: edges.at(-1)?.cursor ?? null,
    },
    get totalCount() {
      return count();
    },
  };
}

/** Pages through a list in memory. A cursor follows its item; if that is gone, it keeps its place. */
export function connectionFromList<T extends { readonly id: string }>(
  items: readonly T[],
  args: PageArgs,
): Connection<T> {
  const request = pageRequestOf(args);
  let start = 0;
  if (request.after !== '') {
    const [, place, id] = /^(\d+) (.*)$/s.exec(request.after) ?? [];
    if (place === undefined) throw badInputError('`after` is not a cursor of this list.');
    start = items.findIndex((item) => item.id === id) + 1 || Number(place);
  }
  const fetched = items.slice(start, start + request.size + 1);
  return connectionOf(
    fetched,
    request,
    (item, index) => `${start + index} ${item.id}`,
    () => items.length,
  );
}

/** The same, of the items in one of whose `texts` the search is found. */
export function searchList<T extends { readonly id: string }>(
  items: readonly T[],
  args: SearchArgs,
  texts: (item: T) => readonly (string | null | undefined)[],
): Connection<T> {
  const wanted = args.search?.trim().toLowerCase();
  const matches = (item: T): boolean =>
    !wanted || texts(item).some((text) => text?.toLowerCase().includes(wanted));
  return connectionFromList(items.filter(matches), args);
}
