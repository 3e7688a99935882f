import type { Stored } from './records.js';
import { ShardedMap } from './sharded-map.js';

export interface TableLayout<R> {
  /** The record's natural keys, by the name of the field that each comes from. */
  keys(record: R): Record<string, string | null>;
  /** The owners under whose ids `of` lists the record. */
  owners?(record: R): string[];
  shards?: number;
}

export interface ReadonlyTable<R> {
  readonly size: number;
  get(id: string): R | undefined;
  /** Looks up by natural key; `keys.ts` builds them. */
  find(key: string): R | undefined;
  /** The same map comes back until one of its records changes, so it can key a cache. */
  of(ownerId: string): ReadonlyMap<string, R>;
  values(): IterableIterator<R>;
  /** The records that were added, changed or removed between two snapshots of one table. */
  idsDifferingFrom(other: this): Iterable<string>;
}

const NO_RECORDS: ReadonlyMap<string, never> = new Map<string, never>();

/** The records of one kind with their indexes, copied on write. */
export class Table<R extends Stored> implements ReadonlyTable<R> {
  private readonly ownedLists = new Set<string>();

  constructor(
    private readonly layout: TableLayout<R>,
    private readonly byId = ShardedMap.empty<R>(layout.shards ?? 1),
    private readonly idByKey = ShardedMap.empty<string>(layout.shards ?? 1),
    private readonly byOwner = new Map<string, Map<string, R>>(),
  ) {}

  /** The original must not be written to afterwards. */
  fork(): Table<R> {
    return new Table(this.layout, this.byId.fork(), this.idByKey.fork(), new Map(this.byOwner));
  }

  get size(): number {
    return this.byId.size;
  }

  get(id: string): R | undefined {
    return this.byId.get(id);
  }

  find(key: string): R | undefined {
    const id = this.idByKey.get(key);
    return id === undefined ? undefined : this.byId.get(id);
  }

  of(ownerId: string): ReadonlyMap<string, R> {
    return this.byOwner.get(ownerId) ?? NO_RECORDS;
  }

  values(): IterableIterator<R> {
    return this.byId.values();
  }

  idsDifferingFrom(other: this): Iterable<string> {
    return this.byId.keysDifferingFrom(other.byId);
  }

  put(record: R): void {
    const old = this.byId.get(record.id);
    this.byId.set(record.id, record);
    this.moveKeys(record.id, this.keysOf(old), this.keysOf(record));
    if (old) this.unlist(old);
    for (const owner of this.layout.owners?.(record) ?? []) {
      this.writableList(owner).set(record.id, record);
    }
  }

  remove(id: string): void {
    const record = this.byId.get(id);
    if (!record) return;
    this.byId.delete(id);
    this.moveKeys(id, this.keysOf(record), []);
    this.unlist(record);
  }

  private keysOf(record: R | undefined): string[] {
    return record ? Object.values(this.layout.keys(record)).filter((key) => key !== null) : [];
  }

  /** Most edits change no key, and then copy no part of the index. */
  private moveKeys(id: string, from: readonly string[], to: readonly string[]): void {
    for (const key of from) {
      // Within one batch of changes, another record may already have taken the key over.
      if (!to.includes(key) && this.idByKey.get(key) === id) this.idByKey.delete(key);
    }
    for (const key of to) if (!from.includes(key)) this.idByKey.set(key, id);
  }

  private unlist(record: R): void {
    for (const owner of this.layout.owners?.(record) ?? []) {
      const list = this.writableList(owner);
      list.delete(record.id);
      if (list.size === 0) this.byOwner.delete(owner);
    }
  }

  private writableList(owner: string): Map<string, R> {
    const list = this.byOwner.get(owner);
    if (list && this.ownedLists.has(owner)) return list;
    const copy = new Map(list);
    this.byOwner.set(owner, copy);
    this.ownedLists.add(owner);
    return copy;
  }
}
