import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Database } from '@tidemark/database';
import { type EventRecord, InputError, isDay, type SiteDto, toDayNumber } from '@tidemark/dto';
import { daysWithEventsBetween, Dictionary, readEvents, type SiteDay, type StoredEvent } from '@tidemark/events';
import { toEventRecord } from './event-record';

const VISITORS_PER_READ = 200;
const BEFORE_ALL = -Number.MAX_SAFE_INTEGER;

export interface ExportRequest {
  format: 'ndjson' | 'csv';
  start: number;
  end: number;
}

const quoted = (text: string): string => JSON.stringify(text.slice(0, 40));

function checkDay(text: string, name: string): number {
  if (isDay(text)) return toDayNumber(text);
  throw new InputError(`The ${name} must be a day of the calendar, written YYYY-MM-DD, not ${quoted(text)}.`, name);
}

export function checkExport(asked: { format?: string; start?: string; end?: string }): ExportRequest {
  const format = asked.format?.toLowerCase() ?? 'ndjson';
  if (format !== 'ndjson' && format !== 'csv') {
    throw new InputError(`The format must be ndjson or csv, not ${quoted(format)}.`, 'format');
  }
  const start = asked.start === undefined ? BEFORE_ALL : checkDay(asked.start, 'start');
  const end = asked.end === undefined ? -BEFORE_ALL : checkDay(asked.end, 'end');
  if (start <= end) return { format, start, end };
  throw new InputError(`The range starts on ${asked.start ?? ''}, after its end on ${asked.end ?? ''}.`, 'start');
}

/** Each read is a short transaction, so that a slow download holds nothing in the database. */
async function* eventsOfDay(database: Database, siteDay: SiteDay): AsyncGenerator<StoredEvent[]> {
  for (let after = BEFORE_ALL; ;) {
    const events = await database.read(async (tx) => {
      const rows = await tx.all<{ visitor: number }>(
        `SELECT DISTINCT visitor FROM events WHERE site_id = ? AND day = ? AND visitor > ?
         ORDER BY visitor LIMIT ${VISITORS_PER_READ}`,
        [siteDay.siteId, siteDay.day, after],
      );
      const visitors = rows.map(({ visitor }) => visitor);
      return readEvents(tx, Dictionary.of(database), siteDay, visitors);
    });
    events.sort((a, b) => a.visitor - b.visitor || a.at - b.at || a.idHigh - b.idHigh);
    const last = events.at(-1);
    if (!last) return;
    yield events;
    after = last.visitor;
    // SQLite answers without returning to the event loop, where the collector may be waiting.
    await nextTurn();
  }
}

const toNdjson = (records: EventRecord[]): string => records.map((record) => `${JSON.stringify(record)}\n`).join('');

/** The text of an export, in pieces: by day, then by visitor, then by time. */
export async function* exportEvents(
  database: Database,
  { id: siteId, settings, closedBefore }: SiteDto,
  { format, start, end }: ExportRequest,
): AsyncGenerator<string> {
  const csv = format === 'csv' ? await import('./csv') : undefined;
  if (csv) yield csv.CSV_HEADER;
  // A closed day may be partly deleted, and part of a day would pass for all of it.
  const range = { start: Math.max(start, closedBefore ?? start), end };
  for await (const day of daysWithEventsBetween(database, siteId, range)) {
    for await (const events of eventsOfDay(database, { siteId, day })) {
      yield (csv?.toCsv ?? toNdjson)(events.map((event) => toEventRecord(event, settings)));
    }
  }
}
