import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { EntityManager } from 'typeorm';
import { TABLE_LAYOUTS } from '../decision/keys.js';
import type { Policy, PolicyEditor, PolicyView } from '../decision/policy.js';
import { KINDS, type Kind, type Records, type Stored } from '../decision/records.js';
import type { ReadonlyTable } from '../decision/table.js';
import { conflict } from '../errors/mistake.js';
import { quoted } from '../errors/nearest-name.js';
import { Lookup, type Visibility } from '../policy/lookup.js';
import { KIND_LABELS, localNameOf } from '../policy/names.js';
import type { Change, RecordChange, RecordChanges } from './change.js';
import { Pacer } from './pacer.js';

export type Fields<K extends Kind> = Omit<Records[K], keyof Stored>;
/** An undefined value leaves the field as it is. */
export type Patch<K extends Kind> = { [F in keyof Fields<K>]?: Fields<K>[F] | undefined };

/** What lies inside a record, and goes with it. */
const CONTENTS: Partial<Record<Kind, readonly Kind[]>> = {
  application: ['permission', 'button', 'page', 'apiRule'],
  page: ['button', 'page'],
  group: ['group'],
};

/** The policy while one write edits it. Nothing is seen or stored until the write commits. */
export class Draft implements PolicyView {
  readonly lookup: Lookup;
  readonly notes: Change[] = [];
  readonly effects: ((transaction: EntityManager) => Promise<unknown>)[] = [];
  private readonly editor: PolicyEditor;
  private readonly pacer = new Pacer();
  /** By kind and id: whether every change to the record was a knock-on. */
  private readonly touched = new Map(KINDS.map((kind) => [kind, new Map<string, boolean>()]));

  constructor(
    readonly before: Policy,
    readonly now: number,
    sees: Visibility = () => true,
  ) {
    this.editor = before.edit();
    // What this write has just made is the writer's own, whatever it holds so far.
    this.lookup = new Lookup(this, (kind, record) => {
      const stored = before.table(kind).get(record.id);
      return !stored || sees(kind, stored);
    });
  }

  table<K extends Kind>(kind: K): ReadonlyTable<Records[K]> {
    return this.editor.table(kind);
  }

  create<K extends Kind>(kind: K, fields: Fields<K>, id: string = randomUUID()): Records[K] {
    const record = { id, version: 1, createdAt: this.now, updatedAt: this.now, ...fields };
    return this.put(kind, record as Records[K], false);
  }

  /** Changes the record as it now stands in the draft. Values that are already so change nothing. */
  update<K extends Kind>(kind: K, id: string, patch: Patch<K>, isKnockOn = false): Records[K] {
    const current = this.table(kind).get(id);
    if (!current) throw new Error(`The draft has no ${kind} ${id}.`);
    const differing = Object.entries(patch).filter(
      ([field, value]) =>
        value !== undefined && !isDeepStrictEqual(value, current[field as keyof Records[K]]),
    );
    if (differing.length === 0) return current;
    const version = (this.before.table(kind).get(id)?.version ?? 0) + 1;
    const next = { ...current, ...Object.fromEntries(differing), version, updatedAt: this.now };
    return this.put(kind, next, isKnockOn, current);
  }

  /** Removes the record and what lies in it. References to them are dropped when the write ends. */
  remove(kind: Kind, id: string, isKnockOn = false): void {
    if (!this.table(kind).get(id)) return;
    this.editor.remove(kind, id);
    this.touch(kind, id, isKnockOn);
    for (const inner of CONTENTS[kind] ?? []) {
      for (const innerId of [...this.table(inner).of(id).keys()]) this.remove(inner, innerId, true);
    }
  }

  /** Reports a change to something that is not a policy record, such as a webhook. */
  note(change: Pick<Change, 'action' | 'kind' | 'key'> & Partial<Change>): void {
    this.notes.push({ applicationId: null, before: null, after: null, ...change });
  }

  /** Adds SQL to the write's transaction. A dry run skips it. */
  also(effect: (transaction: EntityManager) => Promise<unknown>): void {
    this.effects.push(effect);
  }

  /** Await it in every round of a long loop, so that decisions go on meanwhile. */
  breathe(): Promise<void> | undefined {
    return this.pacer.breathe();
  }

  /** The policy as edited so far, for asking the engine. */
  snapshot(): Policy {
    return this.editor.snapshot();
  }

  hasRemoved(kind: Kind): boolean {
    const table = this.table(kind);
    for (const id of this.touched.get(kind)?.keys() ?? []) if (!table.get(id)) return true;
    return false;
  }

  /** What differs from `before`. A record that was edited back to what it was is restored. */
  async recordChanges(): Promise<RecordChanges> {
    const changesOf = async <K extends Kind>(kind: K): Promise<RecordChange<K>[]> => {
      const changes: RecordChange<K>[] = [];
      for (const [id, isKnockOn] of this.touched.get(kind) ?? []) {
        const [before, after] = [this.before.table(kind).get(id), this.table(kind).get(id)];
        if (before && after && isSameContent(before, after)) this.editor.put(kind, before);
        else if (before ?? after) changes.push({ id, before, after, isKnockOn });
        await this.breathe();
      }
      return changes;
    };
    const changes: Partial<Record<Kind, unknown>> = {};
    for (const kind of KINDS) changes[kind] = await changesOf(kind);
    return changes as RecordChanges;
  }

  private put<K extends Kind>(
    kind: K,
    record: Records[K],
    isKnockOn: boolean,
    replaced?: Records[K],
  ): Records[K] {
    const layout = TABLE_LAYOUTS[kind];
    const heldKeys = replaced ? layout.keys(replaced) : {};
    for (const [field, key] of Object.entries(layout.keys(record))) {
      if (key === null || key === heldKeys[field]) continue;
      const holder = this.table(kind).find(key);
      if (!holder || holder.id === record.id) continue;
      const taken = field === 'hash' ? 'this value' : quoted(keyText(this, kind, record, field));
      throw conflict(`Another ${KIND_LABELS[kind]} already has ${taken}.`, field);
    }
    this.editor.put(kind, record);
    this.touch(kind, record.id, isKnockOn);
    return record;
  }

  private touch(kind: Kind, id: string, isKnockOn: boolean): void {
    const touched = this.touched.get(kind);
    touched?.set(id, isKnockOn && (touched.get(id) ?? true));
  }
}

function isSameContent(before: Stored, after: Stored): boolean {
  const { version, updatedAt } = before;
  return isDeepStrictEqual({ ...before }, { ...after, version, updatedAt });
}

function keyText<K extends Kind>(draft: Draft, kind: K, record: Records[K], field: string): string {
  if (kind === 'apiRule') return localNameOf(draft, kind, record);
  return String(record[field as keyof Records[K]]);
}
