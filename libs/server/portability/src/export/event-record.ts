import { spellId, spellVisitor, type StoredEvent } from '@tidemark/database';
import type { EventBody, EventRecord } from '@tidemark/dto';

/** What `decodeURI` leaves as it is, so it needs no second layer of escapes. */
const RESERVED_ESCAPE = /%25(2[346BCF]|3[ABDF]|40)/g;

const encoded = (text: string): string => encodeURI(text).replace(RESERVED_ESCAPE, '%$1');

function splitAt(text: string, mark: string): [string, string] {
  const at = text.indexOf(mark);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at)];
}

/** A URL from which ingest derives this very page and link. */
export function urlOf({ page, link }: Pick<StoredEvent, 'page' | 'link'>): string {
  const [origin, campaign] = splitAt(link, '?');
  const [place, fragment] = splitAt(encoded(page), '#');
  const [path, keptQuery] = splitAt(place, '?');
  if (!keptQuery) return origin + path + campaign + fragment;

  // A kept parameter may be a UTM value too, and must not appear twice.
  const others = new URLSearchParams(campaign);
  for (const name of new URLSearchParams(keptQuery).keys()) others.delete(name);
  return origin + path + keptQuery + (others.size ? `&${others.toString()}` : '') + fragment;
}

function withoutEmptyParts(body: EventBody): EventBody {
  if (body.type !== 'performance') return body;
  const isAttributed = Object.values<unknown>({ ...body.attribution }).some((part) => part !== undefined);
  return isAttributed ? body : { ...body, attribution: undefined };
}

export function toEventRecord(event: StoredEvent): EventRecord {
  const common = {
    id: spellId(event),
    type: event.body.type,
    at: new Date(event.at).toISOString(),
    visitor: spellVisitor(event.visitor),
    url: urlOf(event),
    referrer: event.referrer,
  };
  return Object.assign(common, event.client, withoutEmptyParts(event.body));
}
