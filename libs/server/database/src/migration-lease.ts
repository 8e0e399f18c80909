import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from './database';

const NAME = 'migration';
const LEASE_MS = 8000;
const RENEW_MS = 1000;
const WAIT_MS = 100;

/**
 * Runs work that no transaction can hold, in one process at a time: MySQL commits at each change to a table. The
 * lock's row holds the time until which it is taken, so a process that dies holds up the next only briefly.
 */
export async function withMigrationLease(database: Database, work: () => Promise<void>): Promise<void> {
  const extend = (condition = ''): Promise<number> =>
    database.write((tx) =>
      tx.run(`UPDATE locks SET turn = ? WHERE name = ? ${condition}`, [Date.now() + LEASE_MS, NAME]),
    );

  await database.write((tx) => tx.insertNew('locks', ['name', 'turn'], [[NAME, 0]]));
  while ((await extend(`AND turn < ${Date.now()}`)) === 0) await sleep(WAIT_MS);
  const renewal = setInterval(() => void extend('AND turn > 0').catch(() => undefined), RENEW_MS);
  try {
    await work();
  } finally {
    clearInterval(renewal);
    await database.write((tx) => tx.run('UPDATE locks SET turn = 0 WHERE name = ?', [NAME]));
  }
}
