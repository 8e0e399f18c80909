import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { searchAuditLog } from '@tidemark/accounts';
import { clockOffset, type Database } from '@tidemark/database';
import { DAY_MS, MINUTE_MS } from '@tidemark/dto';
import { counted } from '../terminal/words';
import { failed, type Finding, ok, skipped, warning } from './finding';

/** Two-factor codes change every 30 seconds. */
const TOLERANCE_MS = 30_000;
const HOUR_MS = 60 * MINUTE_MS;

function durationOf(ms: number): string {
  if (ms >= 2 * DAY_MS) return counted(Math.round(ms / DAY_MS), 'day');
  if (ms >= 2 * HOUR_MS) return counted(Math.round(ms / HOUR_MS), 'hour');
  return ms >= 2 * MINUTE_MS ? counted(Math.round(ms / MINUTE_MS), 'minute') : counted(Math.round(ms / 1000), 'second');
}

async function compareWithDatabase(database: Database): Promise<Finding> {
  const [latest] = (await searchAuditLog(database, { limit: 1, offset: 0 })).entries;
  const offset = await clockOffset(database);
  const reading = `The clock reads ${new Date().toISOString().replace(/\.\d+/, '')}`;
  const behindRecords = (latest?.at ?? 0) - Date.now();
  if (behindRecords > TOLERANCE_MS) {
    return failed(
      `${reading}, ${durationOf(behindRecords)} before the audit log's latest entry. It is behind now, or was ahead then.`,
    );
  }
  if (offset === undefined) return ok(`${reading}, which is not before any entry of the audit log.`);
  if (Math.abs(offset) <= TOLERANCE_MS) return ok(`${reading}, and agrees with the database server's.`);
  const difference = `${durationOf(Math.abs(offset))} ${offset > 0 ? 'ahead of' : 'behind'}`;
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
