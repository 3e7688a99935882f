import { setImmediate as nextTurn } from 'node:timers/promises';
import type { EntityManager } from 'typeorm';

/**
 * Many rows at a time, in SQL built from the entities' metadata. TypeORM's query builder spends
 * longer on each value than the database does, which shows at 100,000 users.
 */

export type EntityClass<T = object> = new () => T;
export type Row = Record<string, unknown>;

const ROWS_AT_A_TIME = 500;
/** Well below MySQL's smallest usual `max_allowed_packet`. */
const CHARACTERS_AT_A_TIME = 1_000_000;

export function* chunksOf<T>(items: readonly T[], size = ROWS_AT_A_TIME): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

export const placeholders = (count: number): string => `(${Array(count).fill('?').join(',')})`;

const isSqlite = (manager: EntityManager): boolean =>
  manager.dataSource.options.type === 'better-sqlite3';

export function insertRows<T extends object>(
  manager: EntityManager,
  entity: EntityClass<T>,
  rows: Iterable<T>,
): Promise<void> {
  const { tableName, columns } = manager.dataSource.getMetadata(entity);
  function* tuples(): Generator<unknown[]> {
    for (const row of rows) {
      yield columns.map(({ propertyName, type }) => {
        const given = (row as Row)[propertyName] ?? null;
        return type === 'simple-json' && given !== null ? JSON.stringify(given) : given;
      });
    }
  }
  const names = columns.map((column) => column.databaseName);
  return insertTuples(manager, tableName, names, tuples());
}

/** Inserts values as the database holds them, in the order of `columns`. */
export async function insertTuples(
  manager: EntityManager,
  table: string,
  columns: readonly string[],
  tuples: Iterable<readonly unknown[]>,
): Promise<void> {
  const names = columns.map((name) => `\`${name}\``).join(',');
  const tuple = placeholders(columns.length);
  // A failure rolls the whole transaction back, so SQLite need keep no journal for each statement.
  const insert = isSqlite(manager) ? 'INSERT OR FAIL' : 'INSERT';
  let values: unknown[] = [];
  let characters = 0;
  const flush = async (): Promise<void> => {
    const list = Array(values.length / columns.length).fill(tuple);
    await manager.query(`${insert} INTO \`${table}\` (${names}) VALUES ${list.join()}`, values);
    [values, characters] = [[], 0];
  };
  for (const row of tuples) {
    for (const value of row) {
      if (typeof value === 'string' || Buffer.isBuffer(value)) characters += value.length;
      values.push(value);
    }
    if (values.length >= ROWS_AT_A_TIME * columns.length || characters > CHARACTERS_AT_A_TIME) {
      await flush();
      // SQLite answers without leaving the event loop's turn, which would starve decisions.
      await nextTurn();
    }
  }
  if (values.length > 0) await flush();
}

export async function deleteRows<T extends object>(
  manager: EntityManager,
  entity: EntityClass<T>,
  column: keyof T & string,
  values: readonly string[],
): Promise<void> {
  const { tableName } = manager.dataSource.getMetadata(entity);
  for (const chunk of chunksOf(values)) {
    const list = placeholders(chunk.length);
    await manager.query(`DELETE FROM \`${tableName}\` WHERE \`${column}\` IN ${list}`, chunk);
    if (chunk.length === ROWS_AT_A_TIME) await nextTurn();
  }
}

/** Reads plain rows. `rest` is the SQL after the table's name; `without` names columns to leave out. */
export async function selectRows(
  manager: EntityManager,
  entity: EntityClass,
  rest: string,
  parameters: unknown[],
  without: readonly string[] = [],
): Promise<Row[]> {
  const metadata = manager.dataSource.getMetadata(entity);
  const columns = metadata.columns.filter((column) => !without.includes(column.databaseName));
  const names = columns.map((column) => `\`${column.databaseName}\``).join(',');
  const select = `SELECT ${names} FROM \`${metadata.tableName}\` ${rest}`;
  const fitsJson = isSqlite(manager) && columns.every(({ type }) => !String(type).includes('blob'));
  const rows = fitsJson
    ? await selectAsJson(manager, select, parameters, columns)
    : await manager.query<Row[]>(select, parameters);
  for (const { type, databaseName: name } of columns) {
    if (type === 'boolean') for (const row of rows) row[name] = Boolean(row[name]);
    if (type !== 'simple-json') continue;
    for (const row of rows) if (row[name] !== null) row[name] = JSON.parse(row[name] as string);
  }
  return rows;
}

/** Parsing one JSON text is quicker than having the SQLite driver make each row's object. */
async function selectAsJson(
  manager: EntityManager,
  select: string,
  parameters: unknown[],
  columns: readonly { databaseName: string }[],
): Promise<Row[]> {
  const pairs = columns.map(({ databaseName: name }) => `'${name}', \`${name}\``);
  const [all] = await manager.query<{ list: string }[]>(
    `SELECT json_group_array(json_object(${pairs.join()})) AS list FROM (${select})`,
    parameters,
  );
  return JSON.parse(all?.list ?? '[]') as Row[];
}

/** The operand of `LIKE ? ESCAPE '!'` that finds `text` anywhere, taken literally. */
export const containing = (text: string): string => `%${text.replace(/[!%_]/g, '!$&')}%`;
