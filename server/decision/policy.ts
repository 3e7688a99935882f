import { TABLE_LAYOUTS } from './keys.js';
import { KINDS, type Kind, type Records } from './records.js';
import { Table, type ReadonlyTable } from './table.js';

type Tables = { [K in Kind]: Table<Records[K]> };

/** What a finished policy and one that is being edited have in common. */
export interface PolicyView {
  table<K extends Kind>(kind: K): ReadonlyTable<Records[K]>;
}

/**
 * An immutable snapshot of the whole policy. An edit gives a new snapshot that shares every
 * untouched table and list with the old one, so whatever was compiled from those stays valid.
 */
export class Policy implements PolicyView {
  constructor(private readonly tables: Readonly<Tables>) {}

  static empty(): Policy {
    const table = <K extends Kind>(kind: K): [K, Table<Records[K]>] => [
      kind,
      new Table(TABLE_LAYOUTS[kind]),
    ];
    return new Policy(Object.fromEntries(KINDS.map(table)) as Tables);
  }

  table<K extends Kind>(kind: K): ReadonlyTable<Records[K]> {
    return this.tables[kind];
  }

  edit(): PolicyEditor {
    return new PolicyEditor({ ...this.tables });
  }
}

/** Puts and removes records without judging them. */
export class PolicyEditor implements PolicyView {
  private readonly forked = new Set<Kind>();

  constructor(private readonly tables: Tables) {}

  table<K extends Kind>(kind: K): ReadonlyTable<Records[K]> {
    return this.tables[kind];
  }

  put<K extends Kind>(kind: K, record: Records[K]): void {
    this.writable(kind).put(record);
  }

  remove(kind: Kind, id: string): void {
    this.writable(kind).remove(id);
  }

  /** Later edits do not reach the snapshot. */
  snapshot(): Policy {
    this.forked.clear();
    return new Policy({ ...this.tables });
  }

  private writable<K extends Kind>(kind: K): Table<Records[K]> {
    const tables: { [P in K]: Table<Records[P]> } = this.tables;
    if (!this.forked.has(kind)) {
      tables[kind] = tables[kind].fork();
      this.forked.add(kind);
    }
    return tables[kind];
  }
}
