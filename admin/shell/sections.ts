import {
  IconApps,
  IconArrowsSplit,
  IconBrandGraphql,
  IconFileCode,
  IconHistory,
  IconHome,
  IconKey,
  IconLogin2,
  IconRadar2,
  IconRoute,
  IconShieldCheck,
  IconSitemap,
  IconUsers,
  IconUserSearch,
  type Icon,
} from '@tabler/icons-react';
import type { useText } from './messages';
import type { Viewer } from './viewer';

type Label = keyof ReturnType<typeof useText>;

export interface Destination {
  label: Label;
  path: string;
  /** The screen of one item of this list. */
  detail?: string;
  icon: Icon;
  allowed?: (viewer: Viewer) => boolean;
}

export const SECTIONS: { label?: Label; destinations: Destination[] }[] = [
  { destinations: [{ label: 'home', path: '/', icon: IconHome }] },
  {
    label: 'access',
    destinations: [
      { label: 'applications', path: '/applications', detail: '/application', icon: IconApps },
      { label: 'roles', path: '/roles', detail: '/role', icon: IconShieldCheck },
      { label: 'exclusiveRoles', path: '/exclusive-roles', icon: IconArrowsSplit },
    ],
  },
  {
    label: 'people',
    destinations: [
      { label: 'users', path: '/users', detail: '/user', icon: IconUsers },
      { label: 'groups', path: '/groups', icon: IconSitemap },
    ],
  },
  {
    label: 'insight',
    destinations: [
      { label: 'explain', path: '/explain', icon: IconRoute },
      { label: 'whoCan', path: '/who-can', icon: IconUserSearch },
      { label: 'findings', path: '/findings', icon: IconRadar2 },
      { label: 'audit', path: '/audit', icon: IconHistory },
    ],
  },
  {
    label: 'platform',
    destinations: [
      { label: 'signInPage', path: '/sign-in-page', icon: IconLogin2 },
      { label: 'apiKeys', path: '/api-keys', icon: IconKey },
      { label: 'policy', path: '/policy', icon: IconFileCode },
      { label: 'explorer', path: '/explorer', icon: IconBrandGraphql },
    ],
  },
];
