import { useCallback, useEffect, useState } from 'react';
import { api } from '../../api.js';

interface Loaded<Data> {
  data: Data | undefined;
  error: string | undefined;
  /** Sends a change, then loads the data again. Resolves to whether the change was made. */
  change(method: string, path: string, body?: object): Promise<boolean>;
}

export function useData<Data>(path: string): Loaded<Data> {
  const [data, setData] = useState<Data>();
  const [error, setError] = useState<string>();
  const load = useCallback(
    () => api<Data>('GET', path).then(setData, (failure: Error) => setError(failure.message)),
    [path],
  );
  useEffect(() => void load(), [load]);

  async function change(...request: Parameters<typeof api>): Promise<boolean> {
    try {
      await api(...request);
    } catch (failure) {
      setError((failure as Error).message);
      return false;
    }
    setError(undefined);
    await load();
    return true;
  }

  return { data, error, change };
}
