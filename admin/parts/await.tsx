import { Alert, Button, Skeleton, Stack } from '@mantine/core';
import { IconPlugConnectedX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Loaded } from '@/api/use-data';
import { useWords } from '@/language/words';
import { EmptyState } from './empty-state';
import { useText } from './messages';

export function Loading() {
  return (
    <Stack p="lg" role="status" aria-label={useWords().loading} aria-busy>
      {[92, 76, 84, 60].map((width) => (
        <Skeleton key={width} h={18} w={`${width}%`} />
      ))}
    </Stack>
  );
}

export function LoadFailed({ query }: { query: Loaded<unknown> }) {
  const words = useWords();
  return (
    <div role="alert">
      <EmptyState
        icon={IconPlugConnectedX}
        color="red"
        title={useText().loadFailed}
        hint={query.error}
      >
        <Button variant="default" onClick={query.retry} loading={query.fetching}>
          {words.retry}
        </Button>
      </EmptyState>
    </div>
  );
}

/** Above data that stays on the screen though it may be out of date. */
function ReloadFailed({ query }: { query: Loaded<unknown> }) {
  const words = useWords();
  const text = useText();
  if (!query.error) return null;
  return (
    <Alert color="red" m="xs" title={text.reloadFailed}>
      <Stack gap="xs" align="flex-start">
        {query.error}
        <Button size="xs" variant="default" onClick={query.retry} loading={query.fetching}>
          {words.retry}
        </Button>
      </Stack>
    </Alert>
  );
}

/** Shows a query's loading and error states, and `children` once it has data. */
export function Await<Data>({
  query,
  children,
}: {
  query: Loaded<Data>;
  children: (data: Data) => ReactNode;
}) {
  if (!query.data) return query.error ? <LoadFailed query={query} /> : <Loading />;
  return (
    <>
      <ReloadFailed query={query} />
      {children(query.data)}
    </>
  );
}
