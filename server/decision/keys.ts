import type { Kind, Records } from './records.js';
import type { TableLayout } from './table.js';

const ALREADY_FOLDED = /^[a-z][a-z\d@._-]*$/;
const PHONE_LIKE = /^[+(]*\d[\d\s().-]*$/;

/**
 * One spelling for a username, email or phone number, whatever its letter case, width,
 * surrounding spaces or phone spacing. All three share one namespace.
 */
export function accountKey(account: string): string {
  if (ALREADY_FOLDED.test(account)) return account;
  const folded = account.normalize('NFKC').trim().toLowerCase();
  return PHONE_LIKE.test(folded) ? folded.replace(/[\s().-]/g, '') : folded;
}

export const resourceKey = (resourceId: string): string => `resource ${resourceId}`;
export const apiKeyHashKey = (hash: string): string => `hash\n${hash}`;

/**
 * The key of something named within its owner: a page key or a permission code in an
 * application, `METHOD pattern` in an application, a button code in a page.
 */
export const scopedKey = (ownerId: string, name: string): string => `${ownerId} ${name}`;

/** The owner id under which an application's top-level pages are listed. */
export const rootOf = (applicationId: string): string => `root ${applicationId}`;

export const TABLE_LAYOUTS: { readonly [K in Kind]: TableLayout<Records[K]> } = {
  application: { keys: (app) => ({ code: app.code, resourceId: resourceKey(app.resourceId) }) },
  apiRule: {
    keys: (rule) => ({ pattern: scopedKey(rule.applicationId, `${rule.method} ${rule.pattern}`) }),
    owners: (rule) => [rule.applicationId],
  },
  page: {
    keys: (page) => ({ key: scopedKey(page.applicationId, page.key) }),
    owners: (page) => [page.applicationId, page.parentId ?? rootOf(page.applicationId)],
  },
  button: {
    keys: (button) => ({ code: scopedKey(button.pageId, button.code) }),
    owners: (button) => [button.applicationId, button.pageId],
  },
  permission: {
    keys: (permission) => ({ code: scopedKey(permission.applicationId, permission.code) }),
    owners: (permission) => [permission.applicationId],
  },
  role: { keys: (role) => ({ code: role.code }) },
  group: {
    keys: (group) => ({ code: group.code }),
    owners: (group) => (group.parentId === null ? [] : [group.parentId]),
  },
  user: {
    keys: (user) => ({
      username: accountKey(user.username),
      email: user.email === null ? null : accountKey(user.email),
      phone: user.phone === null ? null : accountKey(user.phone),
    }),
    shards: 256,
  },
  apiKey: { keys: (key) => ({ name: key.name, hash: apiKeyHashKey(key.hash) }) },
  settings: { keys: () => ({}) },
};
