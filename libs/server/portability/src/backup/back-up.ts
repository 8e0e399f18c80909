import { createWriteStream } from 'node:fs';
import { open, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { type Database, migrationNames, type Transaction } from '@tidemark/database';
import { InputError } from '@tidemark/dto';
import { type Cell, FORMAT, FORMAT_VERSION, type Header, isBackup, toCell, toLine } from './backup-file';
import { type BackupContents, totalOf } from './inspect';
import { partialPathOf, removeAbandonedPartials } from './partial-files';
import { listTables, quotedName } from './tables';

/** A line is restored in one transaction. */
const LINE = { rows: 5000, characters: 2_000_000 };

export interface BackupOptions {
  version: string;
  onProgress?: (rows: number) => void;
  /** Ends the backup, and leaves no file behind. */
  signal?: AbortSignal;
}

async function* batchesOf(tx: Transaction, { dialect }: Database, sql: string): AsyncGenerator<Cell[][]> {
  let rows: Cell[][] = [];
  let characters = 0;
  for await (const values of await dialect.scan(tx.runner, sql)) {
    rows.push(values.map(toCell));
    for (const value of values) if (typeof value === 'string' || Buffer.isBuffer(value)) characters += value.length;
    if (rows.length < LINE.rows && characters < LINE.characters) continue;
    yield rows;
    [rows, characters] = [[], 0];
  }
  if (rows.length > 0) yield rows;
}

async function* linesOf(
  tx: Transaction,
  database: Database,
  { header, rows: counts }: BackupContents,
  onProgress: BackupOptions['onProgress'],
): AsyncGenerator<string> {
  yield toLine(header);
  for (const table of await listTables(tx, database)) {
    const sample = await tx.first<object>(`SELECT * FROM ${quotedName(table)} LIMIT 1`);
    if (!sample) continue;
    const columns = Object.keys(sample) as [string, ...string[]];
    yield toLine({ table, columns });
    const sql = `SELECT ${columns.map(quotedName).join(', ')} FROM ${quotedName(table)}`;
    for await (const rows of batchesOf(tx, database, sql)) {
      yield toLine({ rows });
      counts.set(table, (counts.get(table) ?? 0) + rows.length);
      onProgress?.(totalOf(counts));
    }
  }
  yield toLine({ end: totalOf(counts) });
}

async function lastIdsOf(tx: Transaction, database: Database): Promise<Header['lastIds']> {
  const lastIds: Header['lastIds'] = {};
  for (const table of await listTables(tx, database)) {
    const id = await database.dialect.lastId(tx.runner, table);
    if (id > 0) lastIds[table] = id;
  }
  return lastIds;
}

/** A slip of the hand must not replace the database itself, or anything else but an earlier backup. */
async function checkReplaceable(path: string): Promise<void> {
  if (path === '-') throw new InputError('A backup cannot go to standard output. Name a file.');
  const existing = await stat(path).catch(() => undefined);
  if (!existing || (existing.isFile() && (existing.size === 0 || (await isBackup(path))))) return;
  throw new InputError(`${path} exists and is not a backup, so it is left as it is. Name another file.`);
}

/** A job that runs in another folder, or without the server's settings, opens a new database and would call that saved. */
async function checkInUse(tx: Transaction): Promise<void> {
  if ((await tx.first('SELECT 1 FROM sites LIMIT 1')) ?? (await tx.first('SELECT 1 FROM users LIMIT 1'))) return;
  throw new InputError("The database has no site and no user to back up. Set DATABASE_URL to the server's.");
}

function explain(path: string, error: NodeJS.ErrnoException): Error {
  if (error.name === 'AbortError') return new InputError(`The backup was interrupted, and ${path} is as it was.`);
  if (!error.syscall) return error;
  if (error.code === 'ENOENT') return new InputError(`There is no folder ${dirname(path)}. Create it first.`);
  if (error.code === 'ENOSPC') return new InputError(`The disk has no room for ${path}. Free some, or use another.`);
  if (error.code === 'EACCES') return new InputError(`This user may not write to ${dirname(path)}. Use another.`);
  return error;
}

async function flushToDisk(path: string): Promise<void> {
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
}

/** Writes one snapshot of every table. The file takes its name only once it is whole and on disk. */
export async function backUp(database: Database, path: string, options: BackupOptions): Promise<BackupContents> {
  await checkReplaceable(path);
  await removeAbandonedPartials(dirname(path));
  const partial = partialPathOf(path);
  try {
    // Should the read run again, it starts the file afresh.
    const written = await database.read(async (tx) => {
      await checkInUse(tx);
      const header: Header = {
        format: FORMAT,
        version: FORMAT_VERSION,
        tidemark: options.version,
        createdAt: new Date().toISOString(),
        migrations: migrationNames(),
        lastIds: await lastIdsOf(tx, database),
      };
      const contents = { path, header, rows: new Map<string, number>() };
      const lines = linesOf(tx, database, contents, options.onProgress);
      // It holds password hashes and secrets.
      const file = createWriteStream(partial, { mode: 0o600 });
      const gzip = createGzip({ level: 3, chunkSize: 256 * 1024 });
      await pipeline(lines, gzip, file, { signal: options.signal }).catch((error: unknown) => {
        throw explain(path, error as NodeJS.ErrnoException);
      });
      return contents;
    });
    await flushToDisk(partial);
    await rename(partial, path);
    return written;
  } finally {
    await rm(partial, { force: true }).catch(() => undefined);
  }
}
