import type { QueryRunner } from 'typeorm';

interface TableDefinition {
  /** SQL that both stores accept, by column name: `varchar(n)`, `longtext`, `bigint`, `longblob`… */
  columns: Record<string, string>;
  primary: string[];
  unique?: string[][];
  indexes?: string[][];
}

/**
 * For migrations, so what it does for a given definition must never change. Running it twice is
 * harmless: MySQL cannot roll back a migration that was cut short.
 */
export async function createTable(
  runner: QueryRunner,
  table: string,
  { columns, primary, unique = [], indexes = [] }: TableDefinition,
): Promise<void> {
  const list = (names: string[]): string => `(${names.map((name) => `\`${name}\``).join(', ')})`;
  const indexName = (names: string[]): string => `\`${[table, ...names].join('_')}\``;
  const parts = [
    ...Object.entries(columns).map(([name, type]) => `\`${name}\` ${type}`),
    `PRIMARY KEY ${list(primary)}`,
    ...unique.map((names) => `UNIQUE ${list(names)}`),
  ];
  const create = `CREATE TABLE IF NOT EXISTS \`${table}\``;
  if (runner.dataSource.options.type === 'mysql') {
    parts.push(...indexes.map((names) => `INDEX ${indexName(names)} ${list(names)}`));
    // A binary collation compares as SQLite does; letter case is folded in code.
    await runner.query(
      `${create} (${parts.join(', ')}) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_bin`,
    );
    return;
  }
  await runner.query(`${create} (${parts.join(', ')}) WITHOUT ROWID`);
  for (const names of indexes) {
    await runner.query(
      `CREATE INDEX IF NOT EXISTS ${indexName(names)} ON \`${table}\` ${list(names)}`,
    );
  }
}
