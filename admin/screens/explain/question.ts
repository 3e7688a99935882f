import type { ExplainInput } from '@/generated/graphql';
import { ITEM_FIELDS } from './item-picker';

export const WHO = ['user', 'withoutMfa', 'withMfa', 'role', 'nobody'] as const;

/** A question as the form holds it, and as the URL does. */
export function askedIn(url: Record<string, string | undefined>) {
  return {
    who: WHO.find((who) => who === url.who) ?? 'user',
    user: url.user ?? '',
    role: url.role ?? '',
    kind: ITEM_FIELDS.find((field) => field === url.kind) ?? ('request' as const),
    key: url.key ?? '',
    method: url.method ?? 'GET',
    path: url.path ?? '',
  };
}

export type Asked = ReturnType<typeof askedIn>;

/** The fields that this question needs and lacks. */
export function blanksOf(asked: Asked): (keyof Asked)[] {
  const whom = asked.who === 'nobody' ? [] : ([asked.who === 'role' ? 'role' : 'user'] as const);
  const what = asked.kind === 'request' ? (['method', 'path'] as const) : (['key'] as const);
  return [...whom, ...what].filter((field) => !asked[field]);
}

export function questionOf(
  application: string,
  { who, user, role, kind, key, method, path }: Asked,
): ExplainInput {
  const whom = {
    user: { user },
    withoutMfa: { user, secondFactor: false },
    withMfa: { user, secondFactor: true },
    role: { role },
    nobody: {},
  };
  return {
    application,
    ...whom[who],
    ...(kind === 'request' ? { method, path } : { [kind]: key }),
  };
}
