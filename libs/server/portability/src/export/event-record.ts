import { EVENT_LIMITS, type EventBody, type EventRecord, type SiteSettings } from '@tidemark/dto';
import { CLICK_IDS } from '@tidemark/enrich';
import { spellId, spellVisitor, type StoredEvent } from '@tidemark/events';

/** What `decodeURI` leaves as it is, so it needs no second layer of escapes. */
const RESERVED_ESCAPE = /%25(2[346BCF]|3[ABDF]|40)/g;

const encoded = (text: string): string => encodeURI(text).replace(RESERVED_ESCAPE, '%$1');

function splitAt(text: string, mark: string): [string, string] {
  const at = text.indexOf(mark);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at)];
}

/** A page that was cut at the limit may end in a way that a URL parser drops. What is added here is cut off again. */
function withWholeEnd(page: string, campaign: string, { keptParameters }: SiteSettings): string {
  if (page.length < EVENT_LIMITS.page || Array.from(page).length < EVENT_LIMITS.page) return page;
  if (/(\/\.\.?|#)$/.test(page)) return `${page}-`;
  const begun = /^[^#]*[?&]([^?&=#]*)$/.exec(page)?.[1];
  if (begun === undefined || !page.includes('?')) return page;
  const leavesCampaignAlone = (name: string): boolean =>
    new URLSearchParams(campaign).has(name) || !(name.startsWith('utm_') || CLICK_IDS.has(name));
  const name = keptParameters.findLast((kept) => kept.startsWith(begun) && leavesCampaignAlone(kept));
  return page + (name?.slice(begun.length) ?? '');
}

/**
 * A kept parameter may be a UTM value too, and must not appear twice. The campaign's spelling then wins, since the
 * page's may be cut, and does not tell `/` from a literal `%2F`.
 */
function joinQueries(kept: string, campaign: string): string {
  const pairs = kept.slice(1).split('&');
  for (const pair of campaign.slice(1).split('&')) {
    const [name] = splitAt(pair, '=');
    const at = pairs.findIndex((other) => splitAt(other, '=')[0] === name);
    if (at < 0) pairs.push(pair);
    else if (decodeURI(pair).startsWith(decodeURI(pairs[at] ?? ''))) pairs[at] = pair;
  }
  return `?${pairs.join('&')}`;
}

/** A URL from which ingest derives this very page and link. */
function urlOf({ page, link }: StoredEvent, settings: SiteSettings): string {
  const [origin, campaign] = splitAt(link, '?');
  const [place, fragment] = splitAt(encoded(withWholeEnd(page, campaign, settings)), '#');
  const [path, keptQuery] = splitAt(place, '?');
  return origin + path + (keptQuery && campaign ? joinQueries(keptQuery, campaign) : keptQuery + campaign) + fragment;
}

function withoutEmptyParts(body: EventBody): EventBody {
  if (body.type !== 'performance') return body;
  const isAttributed = Object.values<unknown>({ ...body.attribution }).some((part) => part !== undefined);
  return isAttributed ? body : { ...body, attribution: undefined };
}

export function toEventRecord(event: StoredEvent, settings: SiteSettings): EventRecord {
  const common = {
    id: spellId(event),
    type: event.body.type,
    at: new Date(event.at).toISOString(),
    visitor: spellVisitor(event.visitor),
    url: urlOf(event, settings),
    referrer: event.referrer,
  };
  return Object.assign(common, event.client, withoutEmptyParts(event.body));
}
