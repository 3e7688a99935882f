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
  const isMysql = runner.dataSource.options.type === 'mysql';
  // MySQL's `text` ends at 64 KB; SQLite's has no end.
  const stored = (type: string): string => (isMysql ? type.replace(/^text/, 'longtext') : type);
  const parts = [
    ...Object.entries(columns).map(([name, type]) => `\`${name}\` ${stored(type)}`),
    `PRIMARY KEY ${list(primary)}`,
    ...unique.map((names) => `UNIQUE ${list(names)}`),
  ];
  const create = `CREATE TABLE IF NOT EXISTS \`${table}\``;
  if (isMysql) {
    parts.push(...indexes.map((names) => `INDEX ${indexName(names)} ${list(names)}`));
    const collation = await exactCollation(runner);
    await runner.query(
      `${create} (${parts.join(', ')}) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=${collation}`,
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

/**
 * Compares as SQLite does: letter case is folded in code. Plain `utf8mb4_bin` ignores trailing
 * spaces, and MySQL and MariaDB have different names for the collation that does not.
 */
async function exactCollation(runner: QueryRunner): Promise<string> {
  const [found] = (await runner.query(
    `SELECT COLLATION_NAME AS name FROM information_schema.COLLATIONS
     WHERE COLLATION_NAME IN ('utf8mb4_0900_bin', 'utf8mb4_nopad_bin') ORDER BY name DESC`,
  )) as { name: string }[];
  if (!found) throw new Error('Doorward needs MySQL 8.0.17 or MariaDB 10.5, or later');
  return found.name;
}
