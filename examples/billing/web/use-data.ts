import { type Ref, shallowRef, watch } from 'vue';
import { api } from '../../api.js';

interface Loaded<Data> {
  data: Ref<Data | undefined>;
  error: Ref<string | undefined>;
  /** Posts a change, then loads the data again. */
  post(path: string): Promise<void>;
}

export function useData<Data>(path: () => string): Loaded<Data> {
  const data = shallowRef<Data>();
  const error = shallowRef<string>();

  async function load(change?: string): Promise<void> {
    try {
      if (change) await api('POST', change);
      data.value = await api<Data>('GET', path());
      error.value = undefined;
    } catch (failure) {
      error.value = (failure as Error).message;
    }
  }

  watch(path, () => load(), { immediate: true, flush: 'post' });
  return { data, error, post: load };
}
