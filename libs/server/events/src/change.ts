import type { Transaction } from '@tidemark/database';
import { markPending, type SiteDay } from './pending';
import { cancelSweep, requestSweep } from './sweep-state';

// The few ways in which stored events move or go.

const EVENTS_PER_DELETE = 2000;
const PENDING_ROWS_PER_DELETE = 100;

/** Deletes some of an import's events on one day, from one visitor on. `next` is the visitor to go on from, if any. */
export async function deleteImportedEvents(
  tx: Transaction,
  siteDay: SiteDay,
  importId: number,
  fromVisitor: number,
): Promise<{ deleted: number; next: number | undefined }> {
  const ofImport = 'FROM events WHERE site_id = ? AND day = ? AND import_id = ? AND visitor';
  const key = [siteDay.siteId, siteDay.day, importId, fromVisitor];
  const sql = `SELECT visitor ${ofImport} >= ? ORDER BY visitor LIMIT ${EVENTS_PER_DELETE}`;
  const visitors = (await tx.lists<[number]>(sql, key)).flat();
  const last = visitors.at(-1);
  if (last === undefined) return { deleted: 0, next: undefined };

  const deletion = `DELETE ${ofImport} BETWEEN ? AND ? ORDER BY visitor LIMIT ${visitors.length}`;
  const deleted = await tx.run(deletion, [...key, last]);
  await markPending(tx, siteDay, { visitors: [...new Set(visitors)], events: [] });
  await requestSweep(tx, siteDay.siteId);
  return { deleted, next: visitors.length === EVENTS_PER_DELETE ? last : undefined };
}

/** Deletes some of a site's events before that day, and tells whether there may be more. */
export async function deleteEventsBefore(tx: Transaction, { siteId, day }: SiteDay): Promise<boolean> {
  const deleteFrom = (table: string, rows: number): Promise<number> =>
    tx.run(`DELETE FROM ${table} WHERE site_id = ? AND day < ? ORDER BY day LIMIT ${rows}`, [siteId, day]);
  if ((await deleteFrom('pending_visitors', PENDING_ROWS_PER_DELETE)) > 0) return true;
  const deleted = await deleteFrom('events', EVENTS_PER_DELETE);
  if (deleted > 0) await requestSweep(tx, siteId);
  return deleted > 0;
}

/** Moves those of some visitors' events that happened from `start` up to `end` to another day. */
export async function moveEvents(
  tx: Transaction,
  { siteId, day }: SiteDay,
  visitors: number[],
  to: { day: number; start: number; end: number },
): Promise<void> {
  const sql = 'UPDATE events SET day = ? WHERE site_id = ? AND day = ? AND at >= ? AND at < ? AND visitor IN';
  await cancelSweep(tx, siteId);
  await tx.allIn(sql, [to.day, siteId, day, to.start, to.end], visitors);
  for (const changed of [day, to.day]) await markPending(tx, { siteId, day: changed }, { visitors, events: [] });
}
