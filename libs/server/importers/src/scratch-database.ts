import Database from 'better-sqlite3';

/** Tables that take 8 MB of memory at most. The rest spills to a temporary file, which SQLite deletes. */
export function openScratchDatabase(schema: string): Database.Database {
  return new Database('').exec(`PRAGMA journal_mode = OFF; PRAGMA cache_size = -8192; ${schema}; BEGIN;`);
}
