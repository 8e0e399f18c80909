import { renameSync, rmSync, statSync } from 'node:fs';
import Sqlite, { type Database as Connection, type Statement } from 'better-sqlite3';
import { codeOf } from '../errors';
import type { Dialect, Types } from './dialect';

export const sqliteTypes: Types = {
  serial: 'INTEGER PRIMARY KEY AUTOINCREMENT',
  key: () => 'TEXT',
  text: 'TEXT',
  blob: 'BLOB',
  table: '',
  clusteredTable: 'WITHOUT ROWID',
};

const PAGES_PER_MEGABYTE = 256;
const USUAL_LOG_PAGES = 4 * PAGES_PER_MEGABYTE;
/** With less than FULL, a power cut may take back the last commits, though it leaves the file whole. */
const SYNCHRONOUS = { write: 'FULL', derive: 'NORMAL' } as const;
/** SQLite cuts its write-ahead log back to `kept` whenever it starts it anew, which overlapping readers can prevent. */
const LOG_BYTES = { kept: 16 * 2 ** 20, tooLong: 24 * 2 ** 20 };
const UNAVAILABLE = /^SQLITE_(FULL|IOERR|CANTOPEN|READONLY|NOMEM|NOTADB|CORRUPT)/;

export interface SqliteTuning {
  /** How much of the file this connection may keep in memory. */
  cacheMegabytes?: number;
  /** Lets the write-ahead log grow much longer before this connection copies it into the file. */
  isForBulkWrites?: boolean;
}

/** Uses a connection of its own, since VACUUM cannot run inside a transaction. */
function copyFile(path: string): string {
  const copy = `${path}.before-upgrade-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}`;
  const unfinished = `${path}.unfinished-copy`;
  const connection = new Sqlite(path, { readonly: true });
  try {
    rmSync(unfinished, { force: true });
    connection.prepare('VACUUM INTO ?').run(unfinished);
    renameSync(unfinished, copy);
    return copy;
  } finally {
    connection.close();
    rmSync(unfinished, { force: true });
  }
}

/**
 * Each commit of an import changes pages all over the index of ids. The more commits the log holds, the more of them
 * share one copy of a page into the file, so a larger index needs a longer log.
 */
function fitLogToFile(connection: Connection): void {
  const halfOfFile = Math.floor((connection.pragma('page_count', { simple: true }) as number) / 2);
  const pages = Math.min(Math.max(halfOfFile, 128 * PAGES_PER_MEGABYTE), 1024 * PAGES_PER_MEGABYTE);
  connection.pragma(`wal_autocheckpoint = ${pages}`);
}

/** Holds up writers until the readers of older states have ended, so it uses a connection that may block. */
function emptyLog(path: string, patienceMs: number): boolean {
  const connection = new Sqlite(path, { timeout: patienceMs, fileMustExist: true });
  try {
    return connection.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) === 0;
  } finally {
    connection.close();
  }
}

export function sqlite(path: string, { cacheMegabytes = 8, isForBulkWrites = false }: SqliteTuning): Dialect {
  const listStatements = new Map<string, Statement<unknown[], unknown[]>>();
  let lastWrite: keyof typeof SYNCHRONOUS = 'write';
  return {
    options: {
      type: 'better-sqlite3',
      database: path,
      // SQLite waits for a lock by blocking the thread. Database waits for it on a timer instead.
      timeout: 0,
      prepareDatabase(connection: Connection): void {
        connection.pragma('journal_mode = WAL');
        connection.pragma(`synchronous = ${SYNCHRONOUS[lastWrite]}`);
        connection.pragma('secure_delete = ON');
        connection.pragma(`cache_size = -${cacheMegabytes * 1024}`);
        connection.pragma(`wal_autocheckpoint = ${USUAL_LOG_PAGES}`);
        connection.pragma(`journal_size_limit = ${LOG_BYTES.kept}`);
      },
    },
    hasOneConnection: true,
    async begin(runner, mode) {
      if (mode !== 'read' && mode !== lastWrite) {
        ((await runner.connect()) as Connection).pragma(`synchronous = ${SYNCHRONOUS[mode]}`);
        lastWrite = mode;
      }
      if (isForBulkWrites && mode !== 'read') fitLogToFile((await runner.connect()) as Connection);
      await runner.query(mode === 'read' ? 'BEGIN' : 'BEGIN IMMEDIATE');
    },
    async rollBack(runner) {
      // A full disk has rolled back already, and then this fails too.
      await runner.query('ROLLBACK').catch(() => undefined);
    },
    classify(error) {
      const code = codeOf(error);
      if (code.startsWith('SQLITE_BUSY')) return 'conflict';
      return UNAVAILABLE.test(code) ? 'unavailable' : 'other';
    },
    // A failure rolls back the whole transaction anyway. OR FAIL spares the journal that could undo one statement.
    insertNew: (rest) => `INSERT OR FAIL ${rest} ON CONFLICT DO NOTHING`,
    listTables: `SELECT t.name, k."table" AS parent FROM sqlite_schema t LEFT JOIN pragma_foreign_key_list(t.name) k
      WHERE t.type = 'table' AND t.name NOT GLOB 'sqlite_*'`,
    async lists(runner, sql, values) {
      const connection = (await runner.connect()) as Connection;
      const statement = listStatements.get(sql) ?? connection.prepare<unknown[], unknown[]>(sql).raw();
      listStatements.set(sql, statement);
      return statement.all(values);
    },
    scan: async (runner, sql) => ((await runner.connect()) as Connection).prepare<[], unknown[]>(sql).raw().iterate(),
    async lastId(runner, table) {
      const [row] = (await runner.query('SELECT seq FROM sqlite_sequence WHERE name = ?', [table])) as {
        seq: number;
      }[];
      return row?.seq ?? 0;
    },
    async setLastId(runner, table, id) {
      await runner.query('DELETE FROM sqlite_sequence WHERE name = ?', [table]);
      await runner.query('INSERT INTO sqlite_sequence (name, seq) VALUES (?, CAST(? AS INTEGER))', [table, id]);
    },
    // BEGIN IMMEDIATE has locked the whole file already.
    lock: () => Promise.resolve(),
    failOver: () => Promise.resolve(false),
    keepCopy: () => copyFile(path),
    log: {
      isTooLong: () => (statSync(`${path}-wal`, { throwIfNoEntry: false })?.size ?? 0) > LOG_BYTES.tooLong,
      empty: (patienceMs) => emptyLog(path, patienceMs),
    },
  };
}
