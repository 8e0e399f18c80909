import type { Transaction } from '@tidemark/database';
import type { Dictionary } from './dictionary';
import type { IdDigest } from './digest';
import { COLUMNS, type EventRow, fromRows, type StoredEvent } from './event-row';
import type { EventKey, SiteDay } from './pending';

// One visitor may send millions of events in a day, so every read of whole events has a limit.

const OF_DAY = 'FROM events WHERE site_id = ? AND day = ?';
const SELECT = `SELECT ${COLUMNS.join(', ')} ${OF_DAY}`;

/** The first `limit` events of up to 512 visitors, by visitor and then by id. */
export async function readEventsOfVisitors(
  tx: Transaction,
  dictionary: Dictionary,
  { siteId, day }: SiteDay,
  visitors: readonly number[],
  limit: number,
): Promise<StoredEvent[]> {
  const order = `ORDER BY visitor, id_high, id_low LIMIT ${limit}`;
  const rows = await tx.listsIn<EventRow>(`${SELECT} AND visitor IN`, [siteId, day], visitors, order);
  return fromRows(tx, dictionary, day, rows);
}

/** Those of a visitor's events on one day whose ids begin so. */
export async function readEventsById(
  tx: Transaction,
  dictionary: Dictionary,
  { siteId, day }: SiteDay,
  visitor: number,
  idHighs: Iterable<number>,
): Promise<StoredEvent[]> {
  const rows = await tx.listsIn<EventRow>(`${SELECT} AND visitor = ? AND id_high IN`, [siteId, day, visitor], idHighs);
  return fromRows(tx, dictionary, day, rows);
}

/** The keys of a visitor's events from one on, by id. */
export function eventKeysFrom(tx: Transaction, { siteId, day }: SiteDay, from: EventKey): Promise<EventKey[]> {
  const sql = `SELECT visitor, id_high AS idHigh ${OF_DAY} AND visitor = ? AND id_high >= ?`;
  return tx.all<EventKey>(sql, [siteId, day, from.visitor, from.idHigh]);
}

export type EventPosition = Pick<StoredEvent, 'visitor' | 'at' | 'idHigh' | 'idLow'>;

/** The next events of a day, by visitor and then by time. */
export async function readEventsInOrder(
  tx: Transaction,
  dictionary: Dictionary,
  { siteId, day }: SiteDay,
  after: EventPosition | undefined,
  limit: number,
): Promise<StoredEvent[]> {
  const { visitor = -Number.MAX_SAFE_INTEGER, at = 0, idHigh = 0, idLow = 0 } = after ?? {};
  // The index has no times, so without an upper end MySQL would sort the rest of the day for each page.
  const last = await tx.first<{ visitor: number }>(
    `SELECT visitor ${OF_DAY} AND visitor > ? ORDER BY visitor LIMIT 1 OFFSET ${limit}`,
    [siteId, day, visitor],
  );
  const rows = await tx.lists<EventRow>(
    `${SELECT} AND visitor BETWEEN ? AND ? AND (visitor, at, id_high, id_low) > (?, ?, ?, ?)
     ORDER BY visitor, at, id_high, id_low LIMIT ${limit}`,
    [siteId, day, visitor, last?.visitor ?? Number.MAX_SAFE_INTEGER, visitor, at, idHigh, idLow],
  );
  return fromRows(tx, dictionary, day, rows);
}

export async function visitorsOfDay(tx: Transaction, { siteId, day }: SiteDay): Promise<number[]> {
  return (await tx.lists<[number]>(`SELECT DISTINCT visitor ${OF_DAY}`, [siteId, day])).flat();
}

/** Stops counting at the limit. */
export async function countEventsOfDay(tx: Transaction, { siteId, day }: SiteDay, limit: number): Promise<number> {
  const sql = `SELECT COUNT(*) AS total FROM (SELECT 1 ${OF_DAY} LIMIT ?) AS counted`;
  return (await tx.first<{ total: number }>(sql, [siteId, day, limit]))?.total ?? 0;
}

const SITES_PER_COUNT = 200;

/** For each of the sites, the number of its events after that day. */
export async function countEventsAfter(tx: Transaction, days: readonly SiteDay[]): Promise<number[]> {
  const counts: number[] = [];
  for (let from = 0; from < days.length; from += SITES_PER_COUNT) {
    const some = days.slice(from, from + SITES_PER_COUNT);
    const columns = some.map((_, at) => `(SELECT COUNT(*) FROM events WHERE site_id = ? AND day > ?) AS count${at}`);
    const values = some.flatMap(({ siteId, day }) => [siteId, day]);
    counts.push(...Object.values((await tx.first<Record<string, number>>(`SELECT ${columns.join()}`, values)) ?? {}));
  }
  return counts;
}

/** Those of the ids that the site does not have. */
export async function unknownIds(tx: Transaction, siteId: number, ids: IdDigest[]): Promise<IdDigest[]> {
  const rows = await tx.listsIn<[number, number]>(
    'SELECT id_high, id_low FROM events WHERE site_id = ? AND id_high IN',
    [siteId],
    ids.map(({ idHigh }) => idHigh),
  );
  const known = new Set(rows.map((row) => row.join()));
  return ids.filter(({ idHigh, idLow }) => !known.has(`${idHigh},${idLow}`));
}
