import type { JsonObject, Kind, Records } from '../decision/records.js';

export type ChangeAction = 'CREATE' | 'UPDATE' | 'DELETE';

/** One record as it was and as it will be. */
export interface RecordChange<K extends Kind> {
  readonly id: string;
  readonly before: Records[K] | undefined;
  readonly after: Records[K] | undefined;
  /** The record changed only because something that it named, or lay in, was deleted. */
  readonly isKnockOn: boolean;
}

export type RecordChanges = { readonly [K in Kind]: readonly RecordChange<K>[] };

/** A change as people read it, in payloads and the audit log: by name, and without secrets. */
export interface Change {
  readonly action: ChangeAction;
  readonly kind: string;
  readonly key: string;
  readonly applicationId: string | null;
  /** For an update, only the fields that differ. */
  readonly before: JsonObject | null;
  readonly after: JsonObject | null;
}
