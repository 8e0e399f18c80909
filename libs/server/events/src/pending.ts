import { randomInt } from 'node:crypto';
import type { Transaction, Value } from '@tidemark/database';

// A visitor-day is pending from the commit of an event until it has been sessionized. Writers only ever add rows, and
// the sessionizer deletes just those that it read, so neither waits for the other and no row is lost.

export interface SiteDay {
  siteId: number;
  day: number;
}

export interface DayRange {
  siteId: number;
  start: number;
  end: number;
}

export interface EventKey {
  visitor: number;
  idHigh: number;
}

/** What has changed on one day. */
export interface PendingWork {
  /** Visitors of whom any event may have been added or removed. */
  visitors: number[];
  /** Events that may be new. Knowing them spares reading a busy visitor's whole day. */
  events: EventKey[];
}

const ENTRIES_PER_ROW = 500;
const ENTRIES_PER_READ = 20_000;
const ROWS_PER_READ = 256;
/** Together these keep a ticket within the 53 bits of a double. */
const CLOCK_PERIOD = 2 ** 37;
const TICKETS_PER_MS = 2 ** 16;
const COLUMNS = ['site_id', 'day', 'ticket', 'visitors', 'event_ids'] as const;
const OF_DAY = 'FROM pending_visitors WHERE site_id = ? AND day = ?';

function* rowsOf({ visitors, events }: PendingWork): Generator<Value[]> {
  for (let from = 0; from < visitors.length; from += ENTRIES_PER_ROW) {
    yield [JSON.stringify(visitors.slice(from, from + ENTRIES_PER_ROW)), null];
  }
  for (let from = 0; from < events.length; from += ENTRIES_PER_ROW) {
    const keys = events.slice(from, from + ENTRIES_PER_ROW);
    yield [JSON.stringify(keys.map(({ visitor }) => visitor)), JSON.stringify(keys.map(({ idHigh }) => idHigh))];
  }
}

/** Rows get tickets that rise with time. Work that is put back goes `before` a ticket, so that it keeps its turn. */
export async function markPending(
  tx: Transaction,
  { siteId, day }: SiteDay,
  work: PendingWork,
  before?: number,
): Promise<void> {
  let last = before;
  const nextTicket = (): number =>
    last === undefined ? (Date.now() % CLOCK_PERIOD) * TICKETS_PER_MS + randomInt(TICKETS_PER_MS) : --last;
  for (const row of rowsOf(work)) {
    while ((await tx.insertNew('pending_visitors', COLUMNS, [[siteId, day, nextTicket(), ...row]])) === 0);
  }
}

export interface PendingDay extends SiteDay {
  /** Rows added after this one are not the concern of whoever asked. */
  lastTicket: number;
  /** Each holds up to 500 visitors or events. */
  rows: number;
  /** Those that come from an import, an undo or a rebuild. */
  bulkRows: number;
}

export function pendingDays(tx: Transaction, within?: DayRange): Promise<PendingDay[]> {
  return tx.all<PendingDay>(
    `SELECT site_id AS siteId, day, MAX(ticket) AS lastTicket, COUNT(*) AS \`rows\`,
       COUNT(*) - COUNT(event_ids) AS bulkRows
     FROM pending_visitors ${within ? 'WHERE site_id = ? AND day BETWEEN ? AND ?' : ''} GROUP BY site_id, day`,
    within ? [within.siteId, within.start, within.end] : [],
  );
}

/** The oldest of a day's pending work after a ticket, with the tickets of its rows. */
export async function readPending(
  tx: Transaction,
  { siteId, day, lastTicket }: Omit<PendingDay, 'rows' | 'bulkRows'>,
  after = -1,
): Promise<PendingWork & { tickets: number[] }> {
  const rows = await tx.all<{ ticket: number; visitors: string; ids: string | null }>(
    `SELECT ticket, visitors, event_ids AS ids ${OF_DAY} AND ticket > ? AND ticket <= ?
     ORDER BY ticket LIMIT ${ROWS_PER_READ}`,
    [siteId, day, after, lastTicket],
  );
  const work = { visitors: [] as number[], events: [] as EventKey[], tickets: [] as number[] };
  for (const row of rows) {
    if (work.visitors.length + work.events.length >= ENTRIES_PER_READ) break;
    const visitors = JSON.parse(row.visitors) as number[];
    const ids = row.ids === null ? undefined : (JSON.parse(row.ids) as number[]);
    if (ids) work.events.push(...ids.map((idHigh, index) => ({ visitor: visitors[index] ?? 0, idHigh })));
    else work.visitors.push(...visitors);
    work.tickets.push(row.ticket);
  }
  return work;
}

export async function deletePending(tx: Transaction, { siteId, day }: SiteDay, tickets: number[]): Promise<void> {
  await tx.allIn(`DELETE ${OF_DAY} AND ticket IN`, [siteId, day], tickets);
}

/** In milliseconds. A ticket from the future, after the clock was set back, counts as just as old. */
export function ageOfTicket(ticket: number): number {
  return Math.abs((Date.now() % CLOCK_PERIOD) - Math.floor(ticket / TICKETS_PER_MS));
}

/** How long the oldest pending visitor has waited, or 0 if none does. */
export async function pendingLagMs(tx: Transaction): Promise<number> {
  const oldest = await tx.first<{ ticket: number | null }>('SELECT MIN(ticket) AS ticket FROM pending_visitors');
  return oldest?.ticket ? ageOfTicket(oldest.ticket) : 0;
}
