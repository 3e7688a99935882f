import { Skeleton } from '@mantine/core';
import dynamic from 'next/dynamic';

/** CodeMirror, loaded when a screen first shows it. */
export const CodeEditor = dynamic(() => import('./code-mirror'), {
  ssr: false,
  loading: () => <Skeleton h={160} />,
});
