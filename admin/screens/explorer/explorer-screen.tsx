import dynamic from 'next/dynamic';
import { Loading } from '@/parts/await';

/** The GraphQL language tools are large, and only this screen needs them. */
export const ExplorerScreen = dynamic(() => import('./explorer'), {
  ssr: false,
  loading: () => <Loading />,
});
