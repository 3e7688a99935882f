import { isDeepStrictEqual } from 'node:util';
import type { Policy } from '../decision/policy.js';
import { KINDS, type Json, type JsonObject, type Kind, type Records } from '../decision/records.js';
import { compareText } from '../decision/rule-order.js';
import { applicationIdOf, localNameOf, nameOf } from '../policy/names.js';
import { REFERENCES, targetIdOf, type Reference } from '../policy/references.js';
import type { Change, ChangeAction, RecordChange, RecordChanges } from './change.js';
import { Pacer } from './pacer.js';

const BOOKKEEPING = new Set([
  'id',
  'version',
  'createdAt',
  'updatedAt',
  'applicationId',
  'pageId',
  'tokenEpoch',
]);
/** By field: the name under which only "set" or "changed" is shown. */
const SECRETS: Readonly<Record<string, string>> = {
  passwordHash: 'password',
  totpSecret: 'secondFactor',
  secrets: 'clientSecret',
  hash: 'key',
};
const TIMES = new Set(['startsAt', 'endsAt', 'expiresAt']);

type Values = Readonly<Record<string, unknown>>;

export async function describeChanges(
  before: Policy,
  after: Policy,
  records: RecordChanges,
): Promise<Change[]> {
  const pacer = new Pacer();
  const changes: Change[] = [];
  const describeKind = async <K extends Kind>(kind: K): Promise<void> => {
    for (const change of records[kind]) {
      changes.push(new DescribedChange(before, after, kind, change));
      await pacer.breathe();
    }
  };
  for (const kind of KINDS) await describeKind(kind);
  return changes;
}

/**
 * `before` and `after` are worked out when read, since a large apply is usually asked only for its
 * keys. As getters of a class they cost no memory, but a spread does not copy them.
 */
class DescribedChange<K extends Kind> implements Change {
  readonly action: ChangeAction;
  readonly key: string;
  readonly applicationId: string | null;
  // Truly private, so that no spread or log line carries the records' secrets along.
  readonly #oldPolicy: Policy;
  readonly #newPolicy: Policy;
  readonly #was: Values | undefined;
  readonly #is: Values | undefined;

  constructor(
    oldPolicy: Policy,
    newPolicy: Policy,
    readonly kind: K,
    { before, after }: RecordChange<K>,
  ) {
    const record = (after ?? before) as Records[K];
    this.action = !before ? 'CREATE' : after ? 'UPDATE' : 'DELETE';
    this.key = nameOf(after ? newPolicy : oldPolicy, kind, record);
    this.applicationId = applicationIdOf(kind, record);
    [this.#oldPolicy, this.#newPolicy] = [oldPolicy, newPolicy];
    [this.#was, this.#is] = [before, after] as (Values | undefined)[];
  }

  get before(): JsonObject | null {
    return this.#was ? present(this.#oldPolicy, this.kind, this.#was, this.fields()) : null;
  }

  get after(): JsonObject | null {
    return this.#is
      ? present(this.#newPolicy, this.kind, this.#is, this.fields(), this.#was)
      : null;
  }

  private fields(): string[] {
    const [was, is] = [this.#was, this.#is];
    return Object.keys(is ?? was ?? {}).filter(
      (field) =>
        !BOOKKEEPING.has(field) && !(was && is && isDeepStrictEqual(was[field], is[field])),
    );
  }
}

function present(
  policy: Policy,
  kind: Kind,
  values: Values,
  fields: readonly string[],
  earlier?: Values,
): JsonObject {
  const name = (target: Kind, id: unknown): string => {
    const record = policy.table(target).get(id as string);
    if (!record) return String(id);
    return (target === 'permission' ? nameOf : localNameOf)(policy, target, record);
  };
  const references = REFERENCES[kind] as unknown as readonly Reference<Values>[];
  const shown: JsonObject = {};
  for (const field of fields) {
    const value = values[field];
    const reference = references.find((one) => one.field === field);
    const secret = SECRETS[field];
    if (secret) {
      shown[secret] = !isSet(value) ? null : isSet(earlier?.[field]) ? '(changed)' : '(set)';
    } else if (reference) {
      shown[reference.label] = (value as unknown[])
        .map((item) => name(reference.target, targetIdOf(item, reference)) + conditionsOf(item))
        .sort(compareText);
    } else if (field === 'parentId') {
      shown.parent = value === null ? null : name(kind, value);
    } else if (field === 'exclusiveRoleIds') {
      shown.exclusiveRoles = (value as string[][]).map((ids) => ids.map((id) => name('role', id)));
    } else if (field === 'signInPage') {
      const parts = Object.entries(value as Values);
      shown[field] = Object.fromEntries(parts.map(([key, part]) => [key, readable(key, part)]));
    } else {
      shown[field] = readable(field, value);
    }
  }
  return shown;
}

const isSet = (secret: unknown): boolean =>
  ((secret as { length: number } | null)?.length ?? 0) > 0;

/** ` (endsAt 2027-01-31T09:00:00.000Z)` for a timed assignment, ` (signIn MFA)` for such a grant. */
function conditionsOf(item: unknown): string {
  if (typeof item === 'string') return '';
  const conditions = Object.entries(item as Values)
    .filter(([key, value]) => !key.endsWith('Id') && value !== null && value !== 'ANY')
    .map(([key, value]) => `${key} ${readable(key, value) as string}`);
  return conditions.length > 0 ? ` (${conditions.join(', ')})` : '';
}

function readable(field: string, value: unknown): Json {
  if (TIMES.has(field) && typeof value === 'number') return new Date(value).toISOString();
  if (typeof value === 'string' && value.startsWith('data:image/')) {
    return `(an image of ${Math.ceil((value.length * 0.75) / 1024)} KB)`;
  }
  return value as Json;
}
