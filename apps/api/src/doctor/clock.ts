import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { searchAuditLog } from '@tidemark/accounts';
import { clockOffset, type Database } from '@tidemark/database';
import { describeDuration } from '@tidemark/health';
import { failed, type Finding, ok, skipped, warning } from './finding';

/** Two-factor codes change every 30 seconds. */
const TOLERANCE_MS = 30_000;

async function compareWithDatabase(database: Database): Promise<Finding> {
  const [latest] = (await searchAuditLog(database, { limit: 1, offset: 0 })).entries;
  const offset = await clockOffset(database);
  const reading = `The clock reads ${new Date().toISOString().replace(/\.\d+/, '')}`;
  const behindRecords = (latest?.at ?? 0) - Date.now();
  if (behindRecords > TOLERANCE_MS) {
    return failed(
      `${reading}, ${describeDuration(behindRecords)} before the audit log's latest entry. It is behind now, or was ahead then.`,
    );
  }
  if (offset === undefined) return ok(`${reading}, which is not before any entry of the audit log.`);
  if (Math.abs(offset) <= TOLERANCE_MS) return ok(`${reading}, and agrees with the database server's.`);
  const difference = `${describeDuration(Math.abs(offset))} ${offset > 0 ? 'ahead of' : 'behind'}`;
  return failed(`${reading}, ${difference} the database server's. Synchronize both with NTP.`);
}

async function checkSynchronization(): Promise<Finding> {
  const asking = promisify(execFile)('timedatectl', ['show', '--property=NTPSynchronized', '--value'], {
    timeout: 5000,
  });
  const answer = (await asking.catch(() => undefined))?.stdout.trim();
  if (answer === 'yes') return ok('The system keeps the clock synchronized.');
  if (answer === 'no') return warning('The clock is not synchronized. Run `timedatectl set-ntp true`.');
  return skipped('timedatectl did not say whether the clock is synchronized. Compare it with one that you trust.');
}

export async function checkClock(database: Database): Promise<Finding[]> {
  return [await compareWithDatabase(database), await checkSynchronization()];
}
