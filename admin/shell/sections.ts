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
import type { Capability, Viewer } from './viewer';

type Label = keyof ReturnType<typeof useText>;

export interface Destination {
  label: Label;
  path: string;
  /** The screen of one item of this list. */
  detail?: string;
  icon: Icon;
  allowed?: (viewer: Viewer) => boolean;
}

const needs = (capability: Capability) => (viewer: Viewer) => viewer.can(capability);
const orOwner = (capability: Capability) => (viewer: Viewer) =>
  viewer.isOwner || viewer.can(capability);

export const SECTIONS: { label?: Label; destinations: Destination[] }[] = [
  { destinations: [{ label: 'home', path: '/', icon: IconHome }] },
  {
    label: 'access',
    destinations: [
      {
        label: 'applications',
        path: '/applications',
        detail: '/application',
        icon: IconApps,
        allowed: orOwner('applications.read'),
      },
      {
        label: 'roles',
        path: '/roles',
        detail: '/role',
        icon: IconShieldCheck,
        allowed: orOwner('roles.read'),
      },
      {
        label: 'exclusiveRoles',
        path: '/exclusive-roles',
        icon: IconArrowsSplit,
        allowed: needs('settings.read'),
      },
    ],
  },
  {
    label: 'people',
    destinations: [
      {
        label: 'users',
        path: '/users',
        detail: '/user',
        icon: IconUsers,
        allowed: needs('users.read'),
      },
      { label: 'groups', path: '/groups', icon: IconSitemap, allowed: needs('users.read') },
    ],
  },
  {
    label: 'insight',
    destinations: [
      { label: 'explain', path: '/explain', icon: IconRoute, allowed: orOwner('decisions.check') },
      {
        label: 'whoCan',
        path: '/who-can',
        icon: IconUserSearch,
        allowed: orOwner('users.read'),
      },
      {
        label: 'findings',
        path: '/findings',
        icon: IconRadar2,
        allowed: orOwner('applications.read'),
      },
      { label: 'audit', path: '/audit', icon: IconHistory, allowed: needs('audit.read') },
    ],
  },
  {
    label: 'platform',
    destinations: [
      {
        label: 'signInPage',
        path: '/sign-in-page',
        icon: IconLogin2,
        allowed: needs('settings.read'),
      },
      { label: 'apiKeys', path: '/api-keys', icon: IconKey, allowed: needs('apiKeys.read') },
      { label: 'policy', path: '/policy', icon: IconFileCode, allowed: needs('policy.read') },
      { label: 'explorer', path: '/explorer', icon: IconBrandGraphql },
    ],
  },
];
