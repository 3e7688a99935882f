import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import '@/shell/console.css';
import { useMounted } from '@mantine/hooks';
import type { AppProps } from 'next/app';
import Head from 'next/head';
import { Providers } from '@/shell/providers';
import { Shell } from '@/shell/shell';

export default function App({ Component, router }: AppProps) {
  // Language, colours and data all depend on the browser, so nothing is rendered ahead of it.
  const ready = useMounted() && router.isReady;
  return (
    <>
      <Head>
        <title>Doorward</title>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href={`${router.basePath}/icon.svg`} />
      </Head>
      {ready && (
        <Providers>
          <Shell>
            <Component />
          </Shell>
        </Providers>
      )}
    </>
  );
}
