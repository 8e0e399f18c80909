import { type Client, EVENT_TYPES, type EventBody, type EventType } from '@tidemark/dto';
import { type Dictionary, type IdOf, NO_TEXT, TextKind } from './dictionary';
import type { IdDigest } from './digest';
import { packBody, unpackBody } from './event-body';
import { markPending, type SiteDay } from './pending';
import type { Transaction, Value } from './transaction';

export type Whereabouts = Client & { country?: string };

/** A raw event, holding all that is kept of it and nothing else. */
export interface StoredEvent extends IdDigest {
  day: number;
  visitor: number;
  at: number;
  page: string;
  /** The URL without its page: the origin, UTM parameters and the name of a click id. */
  link: string;
  /** Without its query. */
  referrer: string | undefined;
  client: Whereabouts;
  body: EventBody;
}

interface EventRow {
  visitor: number;
  id_high: number;
  id_low: number;
  at: number;
  type: number;
  page_id: number;
  link_id: number;
  referrer_id: number | null;
  client_id: number;
  detail_id: number | null;
  data: string | null;
}

const COLUMNS = [
  'visitor',
  'id_high',
  'id_low',
  'at',
  'type',
  'page_id',
  'link_id',
  'referrer_id',
  'client_id',
  'detail_id',
  'data',
] as const satisfies (keyof EventRow)[];

// Labels never hold a line break: ingest takes control characters out of them.
const packClient = ({ country = '', browser = '', os = '', device = '' }: Whereabouts): string =>
  `${country}\n${browser}\n${os}\n${device}`;

function unpackClient(text: string): Whereabouts {
  const [country, browser, os, device] = text.split('\n').map((label) => label || undefined);
  return { country, browser, os, device };
}

function toRow(siteId: number, event: StoredEvent, idOf: IdOf): Value[] {
  const { detail, data } = packBody(event.body);
  return [
    siteId,
    event.day,
    event.visitor,
    event.idHigh,
    event.idLow,
    event.at,
    EVENT_TYPES.indexOf(event.body.type),
    idOf(TextKind.page, event.page),
    idOf(TextKind.raw, event.link),
    idOf(TextKind.raw, event.referrer) || null,
    idOf(TextKind.raw, packClient(event.client)),
    idOf(TextKind.raw, detail) || null,
    data,
  ];
}

/** Stores the events whose ids are new to the site, notes their visitor-days as pending, and returns their number. */
export async function appendEvents(
  tx: Transaction,
  dictionary: Dictionary,
  siteId: number,
  events: readonly StoredEvent[],
  importId?: number,
): Promise<number> {
  const rows = await dictionary.withIds(tx, siteId, (idOf) => events.map((event) => toRow(siteId, event, idOf)));
  const stored = await tx.insertNew('events', ['site_id', 'day', ...COLUMNS], rows, { import_id: importId });
  if (stored === 0) return 0;

  const visitorsByDay = new Map<number, Set<number>>();
  for (const { day, visitor } of events)
    visitorsByDay.set(day, (visitorsByDay.get(day) ?? new Set<number>()).add(visitor));
  for (const [day, visitors] of visitorsByDay) await markPending(tx, { siteId, day }, [...visitors]);
  return stored;
}

/** All that these visitors did on one day, in no order. */
export async function readEvents(
  tx: Transaction,
  dictionary: Dictionary,
  { siteId, day }: SiteDay,
  visitors: readonly number[],
): Promise<StoredEvent[]> {
  const rows = await tx.allIn<EventRow>(
    `SELECT ${COLUMNS.join(', ')} FROM events WHERE site_id = ? AND day = ? AND visitor IN`,
    [siteId, day],
    visitors,
  );
  const ids = new Set<number>();
  for (const row of rows) {
    ids.add(row.page_id).add(row.link_id).add(row.client_id);
    ids.add(row.referrer_id ?? NO_TEXT).add(row.detail_id ?? NO_TEXT);
  }
  const texts = await dictionary.textsOf(tx, ids);
  const clientIds = new Set(rows.map((row) => row.client_id));
  const clients = new Map([...clientIds].map((id) => [id, unpackClient(texts.get(id) ?? '')]));

  return rows.map((row) => ({
    idHigh: row.id_high,
    idLow: row.id_low,
    day,
    visitor: row.visitor,
    at: row.at,
    page: texts.get(row.page_id) ?? '',
    link: texts.get(row.link_id) ?? '',
    referrer: texts.get(row.referrer_id ?? NO_TEXT),
    client: clients.get(row.client_id) ?? {},
    body: unpackBody(EVENT_TYPES[row.type] as EventType, {
      detail: texts.get(row.detail_id ?? NO_TEXT) ?? null,
      data: row.data,
    }),
  }));
}

/** The first and last day with an event, closed days included, of many sites. Those without events have no row. */
export async function daysWithEventsOf(
  tx: Transaction,
  siteIds: Iterable<number>,
): Promise<{ siteId: number; first: number; last: number }[]> {
  const rows = await tx.allIn<{ id: number; first_day: number | null; last_day: number }>(
    `SELECT id,
       COALESCE(
         (SELECT MIN(first_day) FROM periods WHERE site_id = sites.id AND grain = 'day' AND first_day < closed_before),
         (SELECT day FROM events WHERE site_id = sites.id ORDER BY day LIMIT 1)
       ) AS first_day,
       COALESCE((SELECT day FROM events WHERE site_id = sites.id ORDER BY day DESC LIMIT 1), closed_before - 1) AS last_day
     FROM sites WHERE id IN`,
    [],
    siteIds,
  );
  return rows.flatMap(({ id, first_day: first, last_day: last }) =>
    first === null ? [] : { siteId: id, first, last },
  );
}

export async function daysWithEvents(tx: Transaction, siteId: number): Promise<{ first: number; last: number } | null> {
  return (await daysWithEventsOf(tx, [siteId]))[0] ?? null;
}
