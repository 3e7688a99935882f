import { useEffect, useState } from 'react';
import type { TypedDocumentNode } from 'urql';
import { fetchData, useRefresh, type Loaded } from './use-data';

interface Connection<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** Every node of a connection, for a tree or a matrix. The query takes `$after`. */
export function useAllNodes<Data, Variables extends { after?: string | null }, Node>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  connectionOf: (data: Data) => Connection<Node> | undefined,
): Loaded<Node[]> {
  const [state, setState] = useState<Omit<Loaded<Node[]>, 'retry'>>({
    data: undefined,
    error: undefined,
    fetching: true,
  });
  const [round, setRound] = useState(0);
  const retry = () => setRound((count) => count + 1);
  useRefresh(retry);

  useEffect(() => {
    let wanted = true;
    async function load() {
      const nodes: Node[] = [];
      let after: string | null | undefined;
      do {
        const page = connectionOf(await fetchData(query, { ...variables, after }));
        nodes.push(...(page?.nodes ?? []));
        after = page?.pageInfo.hasNextPage ? page.pageInfo.endCursor : null;
      } while (after && wanted);
      return nodes;
    }
    setState((earlier) => ({ ...earlier, fetching: true }));
    load().then(
      (data) => wanted && setState({ data, error: undefined, fetching: false }),
      ({ message }: Error) =>
        wanted && setState(({ data }) => ({ data, error: message, fetching: false })),
    );
    return () => {
      wanted = false;
    };
  }, [query, JSON.stringify(variables), round]);

  return { ...state, retry };
}
