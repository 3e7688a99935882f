import { setImmediate as nextTurn } from 'node:timers/promises';
import type { EntityManager } from 'typeorm';
import { addTo } from '../decision/lists-by-key.js';
import type { Kind, Records } from '../decision/records.js';
import {
  chunksOf,
  deleteRows,
  insertRows,
  insertTuples,
  placeholders,
  selectRows,
  type EntityClass,
  type Row,
} from '../storage/bulk.js';
import type { RecordChange } from '../writes/change.js';
import { forEachPaced } from '../writes/pacer.js';
import { RECORD_TABLES, type RecordTable } from './record-tables.js';

const LOADED_AT_A_TIME = 2000;
const NO_ITEMS: readonly unknown[] = Object.freeze([]);

interface ListTable {
  readonly field: string;
  readonly entity: EntityClass<Row>;
  readonly table: string;
  readonly owner: string;
  readonly target: string;
  /** The columns beside the two ids. */
  readonly details: readonly string[];
}

function listTablesOf(manager: EntityManager, kind: Kind): ListTable[] {
  const lists = Object.entries(RECORD_TABLES[kind].lists ?? {}) as [string, EntityClass<Row>][];
  return lists.map(([field, entity]) => {
    const { tableName: table, columns } = manager.dataSource.getMetadata(entity);
    const [owner = '', target = '', ...details] = columns.map((one) => one.databaseName);
    return { field, entity, table, owner, target, details };
  });
}

const listOf = (record: object, list: ListTable): unknown[] => (record as Row)[list.field] as [];

/** Random ids would touch a new page with every row. A full sort would hold up decisions. */
async function roughlyById<T extends { readonly id: string }>(items: readonly T[]): Promise<T[]> {
  const buckets = new Map<string, T[]>();
  await forEachPaced(items, (item) => addTo(buckets, item.id.slice(0, 3), item));
  return [...buckets.keys()].sort().flatMap((start) => buckets.get(start) ?? []);
}

/** Replaces rows rather than updating them, so that two records can swap a unique key. */
export async function storeRecords<K extends Kind>(
  manager: EntityManager,
  kind: K,
  unordered: readonly RecordChange<K>[],
): Promise<void> {
  const changes = await roughlyById(unordered);
  const { entity, derived = {} }: RecordTable<Records[K]> = RECORD_TABLES[kind];
  const storedIds = (some: readonly RecordChange<K>[]): string[] =>
    some.flatMap((change) => change.before?.id ?? []);

  await deleteRows(manager, entity as EntityClass<Row>, 'id', storedIds(changes));
  function* rows(): Generator<object> {
    for (const { after } of changes) {
      if (!after) continue;
      const row: Row = { ...after };
      for (const [column, derive] of Object.entries(derived)) row[column] = derive(after);
      yield row;
    }
  }
  await insertRows(manager, entity, rows());

  for (const list of listTablesOf(manager, kind)) {
    const changed = changes.filter(
      ({ before, after }) => !before || !after || listOf(before, list) !== listOf(after, list),
    );
    await deleteRows(manager, list.entity, list.owner, storedIds(changed));
    const columns = [list.owner, list.target, ...list.details];
    await insertTuples(manager, list.table, columns, listTuples(list, changed));
  }
}

function* listTuples(
  list: ListTable,
  changes: readonly { after?: { id: string } }[],
): Generator<unknown[]> {
  const itemColumns = [list.target, ...list.details];
  for (const { after } of changes) {
    if (!after) continue;
    for (const item of listOf(after, list)) {
      yield list.details.length > 0
        ? [after.id, ...itemColumns.map((column) => (item as Row)[column])]
        : [after.id, item];
    }
  }
}

/** Reads the records with these ids, or all of them, a batch at a time. */
export async function* loadRecords<K extends Kind>(
  manager: EntityManager,
  kind: K,
  ids?: readonly string[],
): AsyncGenerator<Records[K][]> {
  const { entity, derived = {} } = RECORD_TABLES[kind];
  const select = (rest: string, parameters: unknown[]): Promise<Row[]> =>
    selectRows(manager, entity, rest, parameters, Object.keys(derived));
  const targetIds = new Map<unknown, unknown>();

  const withLists = async (
    rows: Row[],
    test: string,
    operands: unknown[],
  ): Promise<Records[K][]> => {
    for (const list of listTablesOf(manager, kind)) {
      const rest = `WHERE \`${list.owner}\` ${test} ORDER BY \`${list.owner}\`, \`${list.target}\``;
      const items = groupItems(
        list,
        await selectRows(manager, list.entity, rest, operands),
        targetIds,
      );
      // The copy drops the spare room of an array that was grown by pushing.
      for (const row of rows) row[list.field] = items.get(row.id)?.slice() ?? NO_ITEMS;
    }
    await nextTurn();
    return rows as unknown as Records[K][];
  };

  if (ids) {
    for (const chunk of chunksOf(ids)) {
      const test = `IN ${placeholders(chunk.length)}`;
      yield withLists(await select(`WHERE id ${test}`, chunk), test, chunk);
    }
    return;
  }
  for (let last: unknown = ''; ;) {
    const rows = await select(`WHERE id > ? ORDER BY id LIMIT ${LOADED_AT_A_TIME}`, [last]);
    if (rows.length === 0) return;
    last = rows.at(-1)?.id;
    yield withLists(rows, 'BETWEEN ? AND ?', [rows[0]?.id, last]);
  }
}

/** `targetIds` keeps one copy of each id in memory, however many records name it. */
function groupItems(
  list: ListTable,
  rows: readonly Row[],
  targetIds: Map<unknown, unknown>,
): Map<unknown, unknown[]> {
  const items = new Map<unknown, unknown[]>();
  for (const row of rows) {
    if (!targetIds.has(row[list.target])) targetIds.set(row[list.target], row[list.target]);
    let item = targetIds.get(row[list.target]);
    if (list.details.length > 0) {
      const detailed: Row = {};
      detailed[list.target] = item;
      for (const column of list.details) detailed[column] = row[column];
      item = detailed;
    }
    const owned = items.get(row[list.owner]);
    if (owned) owned.push(item);
    else items.set(row[list.owner], [item]);
  }
  return items;
}
