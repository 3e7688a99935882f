import type { PolicyView } from '../decision/policy.js';
import type { ApplicationRecord, Kind, Records } from '../decision/records.js';
import { notFound, type FieldPath } from '../errors/mistake.js';
import { didYouMean, quoted } from '../errors/nearest-name.js';
import {
  findByName,
  findInApplication,
  KIND_LABELS,
  localNameOf,
  nameOf,
  type GlobalKind,
  type LocalKind,
} from './names.js';

export type Visibility = <K extends Kind>(kind: K, record: Records[K]) => boolean;

/** Finds records by name. What the caller may not see is neither found nor suggested. */
export class Lookup {
  constructor(
    private readonly policy: PolicyView,
    private readonly sees: Visibility,
  ) {}

  find<K extends GlobalKind>(kind: K, name: string): Records[K] | undefined {
    const record = findByName(this.policy, kind, name);
    return record && this.sees(kind, record) ? record : undefined;
  }

  /** Throws NOT_FOUND at `field`, with the nearest name. */
  one<K extends GlobalKind>(kind: K, name: string, ...field: FieldPath): Records[K] {
    const record = this.find(kind, name);
    if (record) return record;
    const names = [...this.policy.table(kind).values()]
      .filter((candidate) => this.sees(kind, candidate))
      .map((candidate) => nameOf(this.policy, kind, candidate));
    const hint = didYouMean(name, names);
    throw notFound(`There is no ${KIND_LABELS[kind]} ${quoted(name)}.${hint}`, ...field);
  }

  oneIn<K extends LocalKind>(
    application: ApplicationRecord,
    kind: K,
    name: string,
    ...field: FieldPath
  ): Records[K] {
    const record = findInApplication(this.policy, kind, application.id, name);
    if (record) return record;
    const names = [...this.policy.table(kind).of(application.id).values()].map((candidate) =>
      localNameOf(this.policy, kind, candidate),
    );
    const missing = `${application.code} has no ${KIND_LABELS[kind]} ${quoted(name)}.`;
    throw notFound(missing + didYouMean(name, names), ...field);
  }

  /** The ids for a list of names, as records keep them. An omitted list stays omitted. */
  ids(kind: GlobalKind, names: readonly string[] | undefined, field: string): string[] | undefined {
    return names && idList(names.map((name, index) => this.one(kind, name, field, index).id));
  }

  idsIn(
    application: ApplicationRecord,
    kind: LocalKind,
    names: readonly string[] | undefined,
    field: string,
  ): string[] | undefined {
    return (
      names &&
      idList(names.map((name, index) => this.oneIn(application, kind, name, field, index).id))
    );
  }
}

/** Records keep their lists sorted by id and without repeats, so that equal sets compare equal. */
export const idList = (ids: Iterable<string>): string[] => [...new Set(ids)].sort();
