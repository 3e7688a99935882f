import { useEffect, useRef } from 'react';
import { createRequest, useQuery, type AnyVariables, type TypedDocumentNode } from 'urql';
import { apiClient } from './client';
import { describeFailure } from './failures';

export interface Loaded<Data> {
  /** While new variables load, this is still the earlier answer. */
  data: Data | undefined;
  fetching: boolean;
  error: string | undefined;
  retry: () => void;
}

const shownQueries = new Set<() => void>();

/** Asks every query on the screen again. `mutate` does so after each write. */
export function refreshData(): void {
  for (const refresh of shownQueries) refresh();
}

export function useRefresh(refresh: () => void): void {
  useEffect(() => {
    shownQueries.add(refresh);
    return () => void shownQueries.delete(refresh);
  });
}

export function useData<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  { pause = false } = {},
): Loaded<Data> {
  const [{ data, fetching, error }, execute] = useQuery<Data, AnyVariables>({
    query: query as TypedDocumentNode<Data, AnyVariables>,
    variables,
    pause,
  });
  const retry = () => execute({ requestPolicy: 'network-only' });
  useRefresh(() => pause || retry());

  // A reload that fails must not take away the form on which someone is typing.
  const asked = JSON.stringify(variables);
  const last = useRef<{ asked: string; data: Data }>(undefined);
  if (data && !fetching) last.current = { asked, data };
  const kept = last.current?.asked === asked ? last.current.data : undefined;
  return { data: data ?? kept, fetching, error: error && describeFailure(error), retry };
}

// Above the 32-bit hashes that urql itself uses as keys.
let lastRequestKey = 2 ** 32;

/** One query outside of rendering, as for a download. Throws when it fails. */
export async function fetchData<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  // Under its usual key it would share the answer of a like request sent before the last write.
  const request = { ...createRequest(query, variables), key: ++lastRequestKey };
  const { data, error } = await apiClient().executeQuery(request).toPromise();
  if (error) throw new Error(describeFailure(error));
  return data as Data;
}
