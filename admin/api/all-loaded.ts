import type { Loaded } from './use-data';

/** Several queries as one, which has data once each of them has. */
export function allLoaded<Data extends object>(queries: {
  [Name in keyof Data]: Loaded<Data[Name]>;
}): Loaded<Data> {
  const entries = Object.entries<Loaded<unknown>>(queries);
  const complete = entries.every(([, { data }]) => data !== undefined);
  return {
    data: complete
      ? (Object.fromEntries(entries.map(([name, { data }]) => [name, data])) as Data)
      : undefined,
    fetching: entries.some(([, { fetching }]) => fetching),
    error: entries.find(([, { error }]) => error)?.[1].error,
    retry: () => entries.forEach(([, query]) => query.retry()),
  };
}
