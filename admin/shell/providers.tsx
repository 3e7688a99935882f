import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { useEffect, useMemo, type ReactNode } from 'react';
import { Provider } from 'urql';
import { apiClient } from '@/api/client';
import { useLanguage } from '@/language/language';
import { useWords } from '@/language/words';
import { LeaveDialog } from '@/navigation/navigate';
import { ReviewHost } from '@/review/review';
import { consoleTheme, cssVariables } from './theme';
import { ViewerProvider } from './viewer';

export function Providers({ children }: { children: ReactNode }) {
  const language = useLanguage();
  const { close } = useWords();
  const theme = useMemo(() => consoleTheme(close), [close]);
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  return (
    <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
      <Provider value={apiClient()}>
        <ViewerProvider>
          {children}
          <ReviewHost />
        </ViewerProvider>
        <LeaveDialog />
        <Notifications position="top-center" limit={3} autoClose={2500} />
      </Provider>
    </MantineProvider>
  );
}
