import type { Transaction } from '@tidemark/database';
import type { DayRange } from './pending';

/** Zones are less than two days apart, so a change of a site's zone moves an event by at most this many days. */
export const MAX_DAYS_MOVED = 2;

export async function firstDayWithEvents(tx: Transaction, range: DayRange): Promise<number | undefined> {
  const sql = 'SELECT day FROM events WHERE site_id = ? AND day BETWEEN ? AND ? ORDER BY day LIMIT 1';
  return (await tx.first<{ day: number }>(sql, [range.siteId, range.start, range.end]))?.day;
}

/** Hops from day to day in the index, which spares a scan of all events. */
export async function daysWithEventsIn(tx: Transaction, range: DayRange): Promise<number[]> {
  const days: number[] = [];
  for (let day = await firstDayWithEvents(tx, range); day !== undefined;) {
    days.push(day);
    day = await firstDayWithEvents(tx, { ...range, start: day + 1 });
  }
  return days;
}

export interface DaySpan {
  siteId: number;
  first: number;
  last: number;
}

/** The first and last day with an event, closed days included, of many sites. Those without events have no row. */
export async function daySpansOf(tx: Transaction, siteIds: Iterable<number>): Promise<DaySpan[]> {
  const rows = await tx.allIn<{ id: number; first_day: number | null; last_day: number }>(
    `SELECT id,
       COALESCE(first_closed_day, (SELECT day FROM events WHERE site_id = sites.id ORDER BY day LIMIT 1)) AS first_day,
       COALESCE((SELECT day FROM events WHERE site_id = sites.id ORDER BY day DESC LIMIT 1), closed_before - 1) AS last_day
     FROM sites WHERE id IN`,
    [],
    siteIds,
  );
  return rows.flatMap(({ id, first_day: first, last_day: last }) =>
    first === null ? [] : { siteId: id, first, last },
  );
}

export async function daySpanOf(tx: Transaction, siteId: number): Promise<DaySpan | undefined> {
  return (await daySpansOf(tx, [siteId]))[0];
}
