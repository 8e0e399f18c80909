import { recordDeed, requireSite } from '@tidemark/accounts';
import { type Database, openDatabase, type Site } from '@tidemark/database';
import { refuseIfHalfRestored } from '@tidemark/portability';
import { databaseUrl } from '../settings';

/** Imports and rebuilds touch the index of ids all over, and are much quicker if it stays in memory and in the log. */
export const FOR_BULK_WORK = { cacheMegabytes: 64, isForBulkWrites: true };

export async function withDatabase(work: (database: Database) => Promise<void>, tuning = {}): Promise<void> {
  const database = await openDatabase(databaseUrl(), tuning);
  try {
    await refuseIfHalfRestored(database);
    await work(database);
  } finally {
    await database.close();
  }
}

export const siteNamed = (database: Database, domain: string): Promise<Site> =>
  database.read((tx) => requireSite(tx, domain));

/** Puts a change in the audit log, under the name that the API has for it. */
export const audit = (database: Database, action: string, details: object): Promise<void> =>
  recordDeed(database, { actor: null, via: 'command line', action, outcome: 'DONE', details });

/** Lets an option be given several times. */
export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
