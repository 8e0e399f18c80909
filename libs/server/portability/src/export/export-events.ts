import type { Database } from '@tidemark/database';
import { type EventRecord, InputError, isDay, type SiteDto, toDayNumber } from '@tidemark/dto';
import { Dictionary, type EventPosition, firstDayWithEvents, readEventsInOrder } from '@tidemark/events';
import { toEventRecord } from './event-record';

const EVENTS_PER_PIECE = 2000;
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

const toNdjson = (records: EventRecord[]): string =>
  records
    .map(
      (record) => `${JSON.stringify(record)}
`,
    )
    .join('');

/** Where an export goes on: on that day or the next with events, after that event of the day. */
export interface ExportPosition {
  day: number;
  after?: EventPosition;
}

export interface ExportPiece {
  text: string;
  /** Missing at the end. */
  next?: ExportPosition;
}

/** One short transaction, so that a slow download holds nothing in the database. The first piece has no position. */
export async function readExportPiece(
  database: Database,
  { id: siteId, settings, closedBefore }: SiteDto,
  { format, start, end }: ExportRequest,
  position?: ExportPosition,
): Promise<ExportPiece> {
  const csv = format === 'csv' ? await import('./csv') : undefined;
  // A closed day may be partly deleted, and part of a day would pass for all of it.
  if (!position) return { text: csv?.CSV_HEADER ?? '', next: { day: Math.max(start, closedBefore ?? start) } };
  return database.read(async (tx) => {
    const day = position.after ? position.day : await firstDayWithEvents(tx, { siteId, start: position.day, end });
    if (day === undefined) return { text: '' };
    const events = await readEventsInOrder(
      tx,
      Dictionary.of(database),
      { siteId, day },
      position.after,
      EVENTS_PER_PIECE,
    );
    const text = (csv?.toCsv ?? toNdjson)(events.map((event) => toEventRecord(event, settings)));
    const last = events[EVENTS_PER_PIECE - 1];
    if (!last) return { text, next: { day: day + 1 } };
    const { visitor, at, idHigh, idLow } = last;
    return { text, next: { day, after: { visitor, at, idHigh, idLow } } };
  });
}

/** The text of an export: by day, then by visitor, then by time. `read` may do its work on another thread. */
export async function* exportText(read: (position?: ExportPosition) => Promise<ExportPiece>): AsyncGenerator<string> {
  for (let piece = await read(); ; piece = await read(piece.next)) {
    if (piece.text) yield piece.text;
    if (!piece.next) return;
  }
}
