import { Tabs } from '@mantine/core';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { address } from '@/navigation/address';
import { navigate } from '@/navigation/navigate';
import { useUrl } from '@/navigation/url-state';

interface Tab {
  value: string;
  label: ReactNode;
  content: ReactNode;
}

/** Tabs chosen by `tab` in the URL. Switching drops every other parameter but those in `keep`. */
export function UrlTabs({ tabs, keep = [] }: { tabs: (Tab | false)[]; keep?: string[] }) {
  const url = useUrl();
  const { pathname } = useRouter();
  const shown = tabs.filter((tab) => tab !== false);
  const current = shown.find(({ value }) => value === url.tab) ?? shown[0];
  const kept = Object.fromEntries(keep.map((name) => [name, url[name]]));
  if (!current) return null;
  return (
    <Tabs
      value={current.value}
      onChange={(tab) => navigate(address(pathname, { ...kept, tab }))}
      activateTabWithKeyboard={false}
    >
      <Tabs.List mb="lg">
        {shown.map(({ value, label }) => (
          <Tabs.Tab key={value} value={value}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel key={current.value} value={current.value}>
        {current.content}
      </Tabs.Panel>
    </Tabs>
  );
}
