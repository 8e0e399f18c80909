import type { Transaction } from '@tidemark/database';
import { type Client, EVENT_TYPES, type EventBody, type EventType } from '@tidemark/dto';
import { type Dictionary, type IdOf, NO_TEXT, TextKind } from './dictionary';
import type { IdDigest } from './digest';
import { packBody, unpackBody } from './event-body';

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

export const COLUMNS = [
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
export type EventRow = [
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  OptionalId,
  number,
  OptionalId,
  string | null,
];
type OptionalId = number | null;

// Labels never hold a line break: ingest takes control characters out of them.
const packClient = ({ country = '', browser = '', os = '', device = '' }: ClientInfo): string =>
  `${country}\n${browser}\n${os}\n${device}`;

function unpackClient(text: string): ClientInfo {
  const [country, browser, os, device] = text.split('\n').map((label) => label || undefined);
  return { country, browser, os, device };
}

export function toRow(event: StoredEvent, idOf: IdOf): [day: number, ...EventRow] {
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

export async function fromRows(
  tx: Transaction,
  dictionary: Dictionary,
  day: number,
  rows: EventRow[],
): Promise<StoredEvent[]> {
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
