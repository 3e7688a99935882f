import { findUser } from '../decision/identify.js';
import { scopedKey } from '../decision/keys.js';
import type { PolicyView } from '../decision/policy.js';
import type { Kind, Records } from '../decision/records.js';
import { compareText } from '../decision/rule-order.js';

/** Kinds that are named within an application. */
export type LocalKind = 'apiRule' | 'page' | 'button' | 'permission';
/** Kinds that have a name of their own. A permission's is `application:code`. */
export type GlobalKind = 'application' | 'permission' | 'role' | 'group' | 'user' | 'apiKey';

export const KIND_LABELS: Readonly<Record<Kind, string>> = {
  application: 'application',
  apiRule: 'API rule',
  page: 'page',
  button: 'button',
  permission: 'permission',
  role: 'role',
  group: 'group',
  user: 'user',
  apiKey: 'API key',
  settings: 'settings',
};

const LOCAL_NAMES: { [K in Kind]: (record: Records[K], policy: PolicyView) => string } = {
  application: (application) => application.code,
  apiRule: (rule) => `${rule.method} ${rule.pattern}`,
  page: (page) => page.key,
  button: (button, policy) => `${policy.table('page').get(button.pageId)?.key}#${button.code}`,
  permission: (permission) => permission.code,
  role: (role) => role.code,
  group: (group) => group.code,
  user: (user) => user.username,
  apiKey: (key) => key.name,
  settings: () => 'settings',
};

/** The name within its application, if it has one: `GET /customers`, `Customers#add`, `view`. */
export function localNameOf<K extends Kind>(
  policy: PolicyView,
  kind: K,
  record: Records[K],
): string {
  return LOCAL_NAMES[kind](record, policy);
}

/** The name in the whole policy: `crm:GET /customers`, `crm:view`, `seller`. */
export function nameOf<K extends Kind>(policy: PolicyView, kind: K, record: Records[K]): string {
  const name = localNameOf(policy, kind, record);
  if (!('applicationId' in record)) return name;
  return `${policy.table('application').get(record.applicationId)?.code}:${name}`;
}

/** The application that a record is, or belongs to. */
export function applicationIdOf(kind: Kind, record: Records[Kind]): string | null {
  if (kind === 'application') return record.id;
  return 'applicationId' in record ? record.applicationId : null;
}

export function findInApplication<K extends LocalKind>(
  policy: PolicyView,
  kind: K,
  applicationId: string,
  name: string,
): Records[K] | undefined {
  const table = policy.table(kind);
  if (kind === 'button') {
    const hash = name.lastIndexOf('#');
    if (hash < 0) return undefined;
    const page = findInApplication(policy, 'page', applicationId, name.slice(0, hash));
    return page && table.find(scopedKey(page.id, name.slice(hash + 1)));
  }
  const spelled =
    kind === 'apiRule'
      ? name.replace(/^(\S+)\s+/, (_, method: string) => `${method.toUpperCase()} `)
      : name;
  return table.find(scopedKey(applicationId, spelled));
}

export function findByName<K extends GlobalKind>(
  policy: PolicyView,
  kind: K,
  name: string,
): Records[K] | undefined {
  const table = policy.table(kind);
  if (kind === 'permission') {
    const [code = '', ...rest] = name.split(':');
    const application = findByName(policy, 'application', code);
    return application && table.find(scopedKey(application.id, rest.join(':')));
  }
  if (kind === 'user') return findUser(policy, name) as Records[K] | undefined;
  const record = table.find(name);
  // A table also finds records by keys that are not their names, such as a resource id.
  return record && localNameOf(policy, kind, record) === name ? record : undefined;
}

/** The records with these ids, sorted by name. */
export function recordsOf<K extends Kind>(
  policy: PolicyView,
  kind: K,
  ids: Iterable<string>,
): Records[K][] {
  const table = policy.table(kind);
  return sortedByName(
    policy,
    kind,
    [...ids].flatMap((id) => table.get(id) ?? []),
  );
}

export function sortedByName<K extends Kind>(
  policy: PolicyView,
  kind: K,
  records: Iterable<Records[K]>,
): Records[K][] {
  return [...records]
    .map((record) => ({ record, name: nameOf(policy, kind, record) }))
    .sort((a, b) => compareText(a.name, b.name))
    .map(({ record }) => record);
}
