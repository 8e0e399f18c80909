import { type Database, openDatabase } from '@tidemark/database';
import { openCountryLookup } from '@tidemark/enrich';
import { listWarnings } from '@tidemark/health';
import { readSettings, type Settings } from '../settings';
import { storageOf } from '../storage';
import { describeFailure } from '../terminal/failure';
import { checkClock } from './clock';
import { checkDatabase, checkIntegrity } from './database';
import { checkDisks } from './disk';
import { checkEmail } from './email';
import { failed, type Finding, ok, skipped, warning } from './finding';

export interface Result extends Finding {
  check: string;
}

async function checkSettings({ countryFile }: Settings): Promise<Finding[]> {
  await openCountryLookup(countryFile);
  return [ok('Every setting is valid.')];
}

async function checkSetUp(database: Database, { publicUrl, countryFile }: Settings): Promise<Finding[]> {
  const warnings = await listWarnings({ ...storageOf(database), publicUrl, hasCountryFile: countryFile !== undefined });
  return warnings.length > 0 ? warnings.map(warning) : [ok('Status has no warnings.')];
}

const failureOf = (error: unknown): Finding[] => [failed(describeFailure(error))];

/** Runs each check in turn. One that fails does not stop the others. */
export async function* examine(): AsyncGenerator<Result> {
  let settings: Settings;
  try {
    settings = readSettings();
  } catch (error) {
    yield { check: 'Settings', ...failed(describeFailure(error)) };
    return;
  }
  const opening = openDatabase(settings.databaseUrl);
  const database = await opening.catch(() => undefined);
  const ifOpen = async (check: (database: Database, settings: Settings) => Promise<Finding[]>): Promise<Finding[]> =>
    database ? check(database, settings) : [skipped('The database could not be opened.')];
  const checks: Record<string, () => Promise<Finding[]>> = {
    Settings: () => checkSettings(settings),
    Database: () => opening.then(checkDatabase),
    Disk: () => checkDisks(settings),
    Clock: () => ifOpen(checkClock),
    Email: () => checkEmail(settings),
    'Set-up': () => ifOpen(checkSetUp),
    // Last, since it takes longest.
    Integrity: () => ifOpen(checkIntegrity),
  };
  try {
    for (const [check, run] of Object.entries(checks)) {
      for (const { status, message } of await run().catch(failureOf)) {
        yield { check, status, message: message.replace(/\s+/g, ' ') };
      }
    }
  } finally {
    await database?.close();
  }
}
