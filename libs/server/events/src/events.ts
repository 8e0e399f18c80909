import type { Transaction } from '@tidemark/database';
import { type Client, EVENT_TYPES, type EventBody, type EventType } from '@tidemark/dto';
import { type Dictionary, type IdOf, NO_TEXT, TextKind } from './dictionary';
import type { IdDigest } from './digest';
import { packBody, unpackBody } from './event-body';
import { markPending, type SiteDay } from './pending';

export type ClientInfo = Client & { country?: string };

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
  client: ClientInfo;
  body: EventBody;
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
] as const;

/** In the order of COLUMNS. A list, since SQLite's driver takes several times as long to make an object. */
type EventRow = [number, number, number, number, number, number, number, OptionalId, number, OptionalId, string | null];
type OptionalId = number | null;

// Labels never hold a line break: ingest takes control characters out of them.
const packClient = ({ country = '', browser = '', os = '', device = '' }: ClientInfo): string =>
  `${country}\n${browser}\n${os}\n${device}`;

function unpackClient(text: string): ClientInfo {
  const [country, browser, os, device] = text.split('\n').map((label) => label || undefined);
  return { country, browser, os, device };
}

function toRow(event: StoredEvent, idOf: IdOf): [day: number, ...EventRow] {
  const { detail, data } = packBody(event.body);
  return [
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
  const rows = await dictionary.mapWithIds(tx, siteId, events, toRow);
  const stored = await tx.insertNew('events', ['day', ...COLUMNS], rows, { site_id: siteId, import_id: importId });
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
  const rows = await tx.listsIn<EventRow>(
    `SELECT ${COLUMNS.join(', ')} FROM events WHERE site_id = ? AND day = ? AND visitor IN`,
    [siteId, day],
    visitors,
  );
  const ids = new Set<number>();
  const clientIds = new Set<number>();
  for (const [, , , , , page, link, referrer, client, detail] of rows) {
    ids.add(page).add(link);
    clientIds.add(client);
    if (referrer) ids.add(referrer);
    if (detail) ids.add(detail);
  }
  const texts = await dictionary.textsOf(tx, [...ids, ...clientIds]);
  const clients = new Map([...clientIds].map((id) => [id, unpackClient(texts.get(id) ?? '')]));

  return rows.map(([visitor, idHigh, idLow, at, type, page, link, referrer, client, detail, data]) => ({
    idHigh,
    idLow,
    day,
    visitor,
    at,
    page: texts.get(page) ?? '',
    link: texts.get(link) ?? '',
    referrer: texts.get(referrer ?? NO_TEXT),
    client: clients.get(client) ?? {},
    body: unpackBody(EVENT_TYPES[type] as EventType, { detail: texts.get(detail ?? NO_TEXT) ?? null, data }),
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
