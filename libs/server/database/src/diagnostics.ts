import { randomUUID } from 'node:crypto';
import type { Database } from './database';
import { codeOf } from './errors';
import type { Transaction } from './transaction';

const MAX_FINDINGS = 5;

const isMysql = ({ source }: Database): boolean => source.options.type === 'mysql';

/** Commits a write of this size that changes nothing. Both databases log it as they would any other. */
export function testWrite(database: Database, bytes: number, patienceMs: number): Promise<void> {
  const name = `probe:${randomUUID()}`;
  return database.write(async (tx) => {
    await tx.run('INSERT INTO secrets (name, value) VALUES (?, ?)', [name, 'x'.repeat(bytes)]);
    await tx.run('DELETE FROM secrets WHERE name = ?', [name]);
  }, patienceMs);
}

async function sqliteDamage(tx: Transaction): Promise<string[]> {
  try {
    const pages = await tx.all<{ integrity_check: string }>(`PRAGMA integrity_check(${MAX_FINDINGS})`);
    const orphans = await tx.all<{ table: string; parent: string }>(
      'SELECT DISTINCT "table", parent FROM pragma_foreign_key_check',
    );
    return [
      ...pages.map((row) => row.integrity_check).filter((finding) => finding !== 'ok'),
      ...orphans.map(({ table, parent }) => `${table} refers to missing rows of ${parent}`),
    ];
  } catch (error) {
    if (codeOf(error).startsWith('SQLITE_CORRUPT')) return [(error as Error).message];
    throw error;
  }
}

async function mysqlDamage(tx: Transaction, { dialect }: Database): Promise<string[]> {
  const findings: string[] = [];
  for (const table of new Set((await tx.all<{ name: string }>(dialect.listTables)).map(({ name }) => name))) {
    const rows = await tx.all<{ Msg_type: string; Msg_text: string }>('CHECK TABLE ??', [table]);
    const errors = rows.filter((row) => row.Msg_type.toLowerCase() === 'error');
    findings.push(...errors.map((row) => `${table}: ${row.Msg_text}`));
  }
  return findings;
}

/** The first few errors that the database's own check finds. It reads every table and index. */
export async function findDamage(database: Database): Promise<string[]> {
  let findings: string[] = [];
  try {
    await database.read(
      async (tx) => (findings = await (isMysql(database) ? mysqlDamage : sqliteDamage)(tx, database)),
    );
  } catch (error) {
    // SQLite may refuse to end a transaction that has met damage.
    if (findings.length === 0) throw error;
  }
  return findings.slice(0, MAX_FINDINGS);
}

/** How many milliseconds this machine's clock is ahead of the database server's. SQLite has no clock of its own. */
export async function clockOffset(database: Database): Promise<number | undefined> {
  if (!isMysql(database)) return undefined;
  return database.read(async (tx) => {
    const sql = "SELECT TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) AS micros";
    return Date.now() - Number((await tx.first<{ micros: number }>(sql))?.micros) / 1000;
  });
}
