import { randomUUID } from 'node:crypto';
import { type Database, findSecret, migrateRows, RETIRED_TABLES, type Transaction } from '@tidemark/database';
import { InputError } from '@tidemark/dto';
import { fromCell, readEntries } from './backup-file';
import { type BackupContents, totalOf } from './inspect';
import { RESTORE_MARK } from './restore-mark';
import { listTables, quotedName } from './tables';

/** What a server writes by itself, before anyone has set it up. */
const WRITTEN_BY_A_NEW_SERVER = ['secrets', 'throttles', 'audit_log'];
const ROWS_PER_DELETE = 2000;

type Write = <Result>(work: (tx: Transaction) => Promise<Result>) => Promise<Result>;

async function checkEmpty(tx: Transaction, tables: string[]): Promise<void> {
  const used: string[] = [];
  for (const table of tables.filter((name) => !WRITTEN_BY_A_NEW_SERVER.includes(name))) {
    if (await tx.first(`SELECT 1 FROM ${quotedName(table)} LIMIT 1`)) used.push(table);
  }
  if (used.length === 0) return;
  const example = ['sites', 'users'].find((table) => used.includes(table)) ?? used.join(', ');
  throw new InputError(`The database is not empty: it has rows in ${example}. Point DATABASE_URL at a new one.`);
}

/** Takes an empty or half-restored database, and returns the way to write to it for as long as nobody takes over. */
async function claim(database: Database, tables: string[]): Promise<Write> {
  const token = randomUUID();
  await database.write(async (tx) => {
    if (!(await tx.run('DELETE FROM secrets WHERE name = ?', [RESTORE_MARK]))) await checkEmpty(tx, tables);
    await tx.insertNew('secrets', ['name', 'value'], [[RESTORE_MARK, token]]);
  });
  return (work) =>
    database.write(async (tx) => {
      if ((await findSecret(tx, RESTORE_MARK)) === token) return work(tx);
      throw new InputError('Another restore into this database has taken over. Let that one finish.');
    });
}

async function clear(write: Write, tables: string[]): Promise<void> {
  for (const table of tables.toReversed().filter((name) => name !== 'secrets')) {
    while (await write((tx) => tx.run(`DELETE FROM ${quotedName(table)} LIMIT ${ROWS_PER_DELETE}`)));
  }
  await write((tx) => tx.run('DELETE FROM secrets WHERE name <> ?', [RESTORE_MARK]));
}

async function load(write: Write, path: string, tables: string[], onRows: (count: number) => void): Promise<void> {
  let table = '';
  let columns: [string, ...string[]] = [''];
  for await (const entry of readEntries(path)) {
    if ('table' in entry) [table, columns] = [entry.table, entry.columns.map(quotedName) as typeof columns];
    if (!('rows' in entry)) continue;
    if (tables.includes(table)) {
      const rows = entry.rows.map((row) => row.map(fromCell));
      await write(async (tx) => {
        const inserted = await tx.insertNew(quotedName(table), columns, rows);
        if (inserted === rows.length || WRITTEN_BY_A_NEW_SERVER.includes(table)) return;
        throw new InputError(`Something else has written to ${table}. Stop it, and run the restore again.`);
      });
    }
    onRows(entry.rows.length);
  }
}

/** Fills an empty database from an inspected backup, and returns the backup's tables that it has no place for. */
export async function restore(
  database: Database,
  backup: BackupContents,
  onProgress?: (share: number) => void,
): Promise<string[]> {
  const tables = await database.read((tx) => listTables(tx, database));
  const write = await claim(database, tables);
  await clear(write, tables);
  for (const [table, id] of Object.entries(backup.header.lastIds)) {
    if (tables.includes(table)) await write((tx) => database.dialect.setLastId(tx.runner, table, id));
  }
  const total = totalOf(backup.rows);
  let done = 0;
  await load(write, backup.path, tables, (count) => {
    done += count;
    onProgress?.(done / total);
  });
  await migrateRows(database, backup.header.migrations);
  await write((tx) => tx.run('DELETE FROM secrets WHERE name = ?', [RESTORE_MARK]));
  return [...backup.rows.keys()].filter((table) => !tables.includes(table) && !RETIRED_TABLES.includes(table));
}
