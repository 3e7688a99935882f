import { useEffect, useState } from 'react';
import type { TypedDocumentNode } from 'urql';
import { fetchData, useRefresh, type Loaded } from './use-data';

interface Connection<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

interface Answer<Node> {
  /** The round and the variables that it answers. */
  to?: string;
  data?: Node[];
  error?: string;
}

/** Every node of a connection, for a tree or a matrix. The query takes `$after`. */
export function useAllNodes<Data, Variables extends { after?: string | null }, Node>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  connectionOf: (data: Data) => Connection<Node> | undefined,
): Loaded<Node[]> {
  const [answer, setAnswer] = useState<Answer<Node>>({});
  const [round, setRound] = useState(0);
  const retry = () => setRound((count) => count + 1);
  useRefresh(retry);
  const asked = JSON.stringify([round, variables]);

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
    load().then(
      (data) => wanted && setAnswer({ to: asked, data }),
      ({ message }: Error) =>
        wanted && setAnswer(({ data }) => ({ to: asked, data, error: message })),
    );
    return () => {
      wanted = false;
    };
  }, [query, asked]);

  return { data: answer.data, error: answer.error, fetching: answer.to !== asked, retry };
}
