import {
  ActionIcon,
  Avatar,
  Group,
  Menu,
  Text,
  UnstyledButton,
  VisuallyHidden,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import {
  IconCheck,
  IconLanguage,
  IconLogout,
  IconMoon,
  IconSun,
  IconUserCircle,
} from '@tabler/icons-react';
import { chooseLanguage, useLanguage, type Language } from '@/language/language';
import { serverPath } from '@/navigation/address';
import { useText } from './messages';
import { useViewer } from './viewer';

const LANGUAGES: [Language, string][] = [
  ['en', 'English'],
  ['zh-CN', '简体中文'],
];

export function TopBarControls() {
  const text = useText();
  const language = useLanguage();
  const { name } = useViewer();
  const { setColorScheme } = useMantineColorScheme();
  const dark = useComputedColorScheme() === 'dark';

  return (
    <Group gap="xs" wrap="nowrap">
      <Menu>
        <Menu.Target>
          <ActionIcon size="lg" aria-label={text.language}>
            <IconLanguage size={19} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {LANGUAGES.map(([code, label]) => (
            <Menu.Item
              key={code}
              lang={code}
              onClick={() => chooseLanguage(code)}
              rightSection={code === language && <IconCheck size={14} />}
            >
              {label}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      <ActionIcon
        size="lg"
        aria-label={dark ? text.toLight : text.toDark}
        onClick={() => setColorScheme(dark ? 'light' : 'dark')}
      >
        {dark ? <IconSun size={19} /> : <IconMoon size={19} />}
      </ActionIcon>
      <Menu width={200}>
        <Menu.Target>
          <UnstyledButton ml={4}>
            <VisuallyHidden>{text.accountMenu}</VisuallyHidden>
            <Group gap={8} wrap="nowrap">
              <Avatar aria-hidden name={name} color="brand" size={30} />
              <Text size="sm" fw={500} maw={160} truncate visibleFrom="xs">
                {name}
              </Text>
            </Group>
          </UnstyledButton>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item
            component="a"
            href={serverPath('/account')}
            leftSection={<IconUserCircle size={16} />}
          >
            {text.myAccount}
          </Menu.Item>
          <Menu.Item
            type="submit"
            form="sign-out"
            closeMenuOnClick={false}
            leftSection={<IconLogout size={16} />}
          >
            {text.signOut}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      <form id="sign-out" method="post" action={serverPath('/oauth/console/logout')} hidden />
    </Group>
  );
}
