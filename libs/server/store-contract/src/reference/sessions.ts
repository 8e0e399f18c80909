import { hash } from 'node:crypto';
import { Calendar } from '@tidemark/calendar';
import { MINUTE_MS } from '@tidemark/dto';
import { attributeSource, fingerprintError } from '@tidemark/enrich';
import type { StoredEvent } from '@tidemark/events';

// The reference shares no code with the sessionizer or with a store. It is meant to be slow and obvious.

export interface Visit {
  visitor: number;
  visitorDay: string;
  events: Event[];
  views: Event[];
  values: Record<string, string | undefined>;
}

export interface Event extends StoredEvent {
  visit: Visit;
  /** Its own dimensions and fields, and its session's. */
  values: Record<string, string | undefined>;
}

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

export const compare = <Value>(a: Value, b: Value): number => (a < b ? -1 : a > b ? 1 : 0);

const nameOf = ({ body }: StoredEvent) => (body.type === 'custom' ? body.name : '');

const inOrder = (a: StoredEvent, b: StoredEvent) =>
  a.at - b.at ||
  compare(a.body.type !== 'pageview', b.body.type !== 'pageview') ||
  compare(a.page, b.page) ||
  compare(nameOf(a), nameOf(b)) ||
  a.idHigh - b.idHigh;

function valuesOfLanding({ link, referrer, page }: StoredEvent) {
  const utm = (name: string) => new URL(link).searchParams.get(`utm_${name}`) ?? undefined;
  const outside = referrer?.includes('example.com') ? undefined : referrer;
  const { source, channel } = attributeSource({
    referrer: outside,
    utmSource: utm('source'),
    utmMedium: utm('medium'),
  });
  return {
    ENTRY_PAGE: page,
    REFERRER: outside && new URL(outside).hostname,
    SOURCE: source ?? undefined,
    CHANNEL: channel,
    ...Object.fromEntries(
      ['source', 'medium', 'campaign', 'content', 'term'].map((name) => [`UTM_${name.toUpperCase()}`, utm(name)]),
    ),
  };
}

function valuesOfEvent({ page, link, body }: StoredEvent) {
  return {
    PAGE: page,
    HOSTNAME: new URL(link).hostname.replace(/^www\./, ''),
    ...(body.type === 'custom' && { eventName: body.name }),
    ...(body.type === 'performance' && { lcpElement: body.attribution?.lcpElement }),
    ...(body.type === 'error' && {
      release: body.release,
      errorGroup: hash('sha256', fingerprintError(body)).slice(0, 16),
    }),
  };
}

function visitOf(visitorDay: string, stored: StoredEvent[]): Visit {
  const views = stored.filter(({ body }) => body.type === 'pageview');
  const { country, browser, os, device } = stored[0].client;
  const values = {
    ...{ COUNTRY: country, BROWSER: browser, OS: os, DEVICE: device },
    ...(views.length > 0 && { ...valuesOfLanding(views[0]), EXIT_PAGE: views.at(-1)!.page }),
  };
  const visit: Visit = { visitor: stored[0].visitor, visitorDay, events: [], views: [], values };
  visit.events = stored.map((event) => ({ ...event, visit, values: { ...values, ...valuesOfEvent(event) } }));
  visit.views = visit.events.filter(({ body }) => body.type === 'pageview');
  return visit;
}

/** Runs of a visitor's events within a day. Those without a pageview are among them. */
export function visitsOf(events: StoredEvent[], timezone: string): Visit[] {
  const dated = events.map((event) => ({ ...event, day: Calendar.of(timezone).dayOf(event.at) }));
  return [...groupBy(dated, ({ day, visitor }) => `${day} ${visitor}`)].flatMap(([visitorDay, own]) => {
    const runs: StoredEvent[][] = [];
    for (const [index, event] of own.sort(inOrder).entries()) {
      if (index === 0 || event.at - own[index - 1].at > 30 * MINUTE_MS) runs.push([]);
      runs.at(-1)!.push(event);
    }
    return runs.map((run) => visitOf(visitorDay, run));
  });
}
