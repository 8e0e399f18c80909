import type { Transaction } from './transaction';

// What a database knows about itself, which each kind spells in its own way.
const CATALOGS = {
  SQLite: {
    tablesWithColumn: `SELECT tables.name AS name FROM sqlite_master tables, pragma_table_info(tables.name) columns
      WHERE tables.type = 'table' AND columns.name = ?`,
    facts:
      'SELECT sqlite_version() AS version, page_count * page_size AS bytes FROM pragma_page_count, pragma_page_size',
  },
  MySQL: {
    tablesWithColumn: `SELECT table_name AS name FROM information_schema.columns
      WHERE table_schema = DATABASE() AND column_name = ?`,
    facts: `SELECT VERSION() AS version, SUM(data_length + index_length) AS bytes FROM information_schema.tables
      WHERE table_schema = DATABASE()`,
  },
};

const kindOf = ({ runner }: Transaction): keyof typeof CATALOGS =>
  runner.dataSource.options.type === 'mysql' ? 'MySQL' : 'SQLite';

export async function tablesWithColumn(tx: Transaction, column: string): Promise<string[]> {
  const rows = await tx.all<{ name: string }>(CATALOGS[kindOf(tx)].tablesWithColumn, [column]);
  return rows.map(({ name }) => name);
}

/** On MySQL the size is the server's own estimate. */
export async function describeDatabase(tx: Transaction): Promise<{ name: string; bytes: number }> {
  const kind = kindOf(tx);
  const facts = await tx.first<{ version: string; bytes: number | string }>(CATALOGS[kind].facts);
  const [version = '', ...tags] = facts?.version.split('-') ?? [];
  return { name: `${tags.includes('MariaDB') ? 'MariaDB' : kind} ${version}`, bytes: Number(facts?.bytes) };
}
