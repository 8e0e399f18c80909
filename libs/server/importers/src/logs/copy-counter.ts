import type { Statement } from 'better-sqlite3';
import { openScratchDatabase } from '../scratch-database';

type Key = [at: number, hash: string | number];

/** Counts how often each line has come, however many lines there are. */
export class CopyCounter {
  // Logs run roughly in time order, so a key that starts with the time keeps the busy pages in the cache.
  private readonly database = openScratchDatabase(
    'CREATE TABLE line (at INTEGER, hash TEXT, copies INTEGER, PRIMARY KEY (at, hash)) WITHOUT ROWID',
  );
  private readonly addFirst: Statement<Key>;
  private readonly addAnother: Statement<Key, number>;

  constructor() {
    this.addFirst = this.database.prepare('INSERT OR IGNORE INTO line VALUES (?, ?, 1)');
    this.addAnother = this.database
      .prepare<Key, number>('UPDATE line SET copies = copies + 1 WHERE at = ? AND hash = ? RETURNING copies')
      .pluck();
  }

  /** Which copy of its line this is, from 1. */
  count(...key: Key): number {
    return this.addFirst.run(...key).changes === 1 ? 1 : (this.addAnother.get(...key) as number);
  }

  close(): void {
    this.database.close();
  }
}
