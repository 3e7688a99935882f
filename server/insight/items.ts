import { usablePermissions } from '../decision/access.js';
import type { Caller } from '../decision/caller.js';
import { compiledOf } from '../decision/compiled-policy.js';
import { reasonUnder } from '../decision/decide.js';
import { identify } from '../decision/identify.js';
import type { Policy } from '../decision/policy.js';
import { REASON_STATUSES, type DecisionReason } from '../decision/reasons.js';
import type { ApplicationRecord, PageRecord, Records } from '../decision/records.js';
import { sightOf } from '../decision/sight.js';
import { localNameOf, type LocalKind } from '../policy/names.js';

/** Something in an application that a person can have. */
export type Item = {
  [K in LocalKind]: { readonly kind: K; readonly record: Records[K] };
}[LocalKind];

export const ITEM_KINDS = ['permission', 'page', 'button', 'apiRule'] as const;

export const itemOf = <K extends LocalKind>(kind: K, record: Records[K]): Item =>
  ({ kind, record }) as Item;

/** An item by name, which stays readable after the item is deleted. */
export interface ItemName {
  readonly kind: LocalKind;
  readonly application: string;
  readonly key: string;
  readonly title: string | null;
}

export function applicationOf(policy: Policy, { record }: Item): ApplicationRecord {
  const application = policy.table('application').get(record.applicationId);
  if (!application) throw new Error(`The policy has no application ${record.applicationId}.`);
  return application;
}

function pageTitle({ meta, extra, name }: PageRecord): string | null {
  const titles = [meta?.title, extra.title, extra.Title];
  return titles.find((title) => typeof title === 'string') ?? name;
}

export function titleOf({ kind, record }: Item): string | null {
  if (kind === 'page') return pageTitle(record);
  return kind === 'permission' ? record.name : record.description;
}

export function nameItem(policy: Policy, item: Item): ItemName {
  return {
    kind: item.kind,
    application: applicationOf(policy, item).code,
    key: localNameOf(policy, item.kind, item.record),
    title: titleOf(item),
  };
}

/** Allowed, if need be after a second factor. */
export const isWithinReach = (reason: DecisionReason): boolean =>
  reason === 'MFA_REQUIRED' || REASON_STATUSES[reason] === 200;

/** The engine's verdict on an item. For an API rule, that is on the requests that it wins. */
export function reasonFor(policy: Policy, item: Item, caller: Caller, now: number): DecisionReason {
  const application = applicationOf(policy, item);
  const compiled = compiledOf(policy).application(application.resourceId);
  if (!application.enabled || !compiled) return 'APPLICATION_DISABLED';
  const identity = identify(policy, application, caller, now);
  const { id } = item.record;
  if (item.kind === 'apiRule') {
    const rule = compiled.trie.rules.get(id);
    return reasonUnder(compiled.grants, rule ? [rule] : [], identity);
  }
  if ('refusal' in identity) return identity.refusal;
  const held = usablePermissions(policy, application, identity.holder, now);
  if (item.kind === 'permission') return held.includes(item.record) ? 'GRANTED' : 'NOT_GRANTED';
  const sight = sightOf(policy, application.id, held);
  const shown = item.kind === 'page' ? sight.visiblePageIds : sight.buttonIds;
  return shown.has(id) ? 'GRANTED' : 'NOT_GRANTED';
}
