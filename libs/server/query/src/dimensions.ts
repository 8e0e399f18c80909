import type { ReadText, TextKindName } from './event-facts';

interface Common {
  /** For the API's schema. */
  description: string;
  kind: TextKindName;
  /** It seldom has more than a few hundred values, which stores may use to choose a plan. */
  hasFewValues?: boolean;
}

/** Each event has its own value, and a filter keeps the events that match. */
interface OfEvents extends Common {
  level: 'event';
  read: ReadText;
}

/** A session takes its value from one of its events, and a filter keeps whole sessions. */
interface OfSessions extends Common {
  level: 'session';
  from: 'firstEvent' | 'firstPageview';
  read: ReadText;
}

/** The value of an event dimension on the session's last pageview. It changes as long as the session goes on. */
interface OfLastPageview extends Common {
  level: 'session';
  from: 'lastPageview';
  sameAs: 'PAGE' | 'HOSTNAME';
}

export type DimensionDefinition = OfEvents | OfSessions | OfLastPageview;

const campaign = (parameter: string): OfSessions => ({
  description: `${parameter} of the session's first pageview.`,
  kind: 'label',
  level: 'session',
  from: 'firstPageview',
  read: ({ link }) => link.parameter(parameter),
});

const client = (description: string, read: ReadText): OfSessions => ({
  description,
  kind: 'label',
  hasFewValues: true,
  level: 'session',
  from: 'firstEvent',
  read,
});

const DEFINITIONS = {
  PAGE: {
    description: 'The path that the event happened on.',
    kind: 'page',
    level: 'event',
    read: ({ page }) => page,
  },
  ENTRY_PAGE: {
    description: "The page of the session's first pageview.",
    kind: 'page',
    level: 'session',
    from: 'firstPageview',
    read: ({ page }) => page,
  },
  EXIT_PAGE: {
    description: "The page of the session's last pageview.",
    kind: 'page',
    level: 'session',
    from: 'lastPageview',
    sameAs: 'PAGE',
  },
  HOSTNAME: {
    description: 'The host that the event happened on, without port or www.',
    kind: 'label',
    hasFewValues: true,
    level: 'event',
    read: ({ link }) => link.hostname,
  },
  REFERRER: {
    description: "The host that sent the session, without www. Null for the site's own hosts.",
    kind: 'label',
    level: 'session',
    from: 'firstPageview',
    read: ({ acquisition }) => acquisition.referrer,
  },
  SOURCE: {
    description: "The UTM source, else the referrer's well-known name, else its host.",
    kind: 'label',
    level: 'session',
    from: 'firstPageview',
    read: ({ acquisition }) => acquisition.source,
  },
  CHANNEL: {
    description: 'The kind of source, such as Direct, Organic Search or Social.',
    kind: 'label',
    hasFewValues: true,
    level: 'session',
    from: 'firstPageview',
    read: ({ acquisition }) => acquisition.channel,
  },
  UTM_SOURCE: campaign('utm_source'),
  UTM_MEDIUM: campaign('utm_medium'),
  UTM_CAMPAIGN: campaign('utm_campaign'),
  UTM_CONTENT: campaign('utm_content'),
  UTM_TERM: campaign('utm_term'),
  COUNTRY: client('An ISO 3166 code, such as DE.', ({ client }) => client.country),
  BROWSER: client('Such as Chrome or Safari.', ({ client }) => client.browser),
  OS: client('Such as Windows or iOS.', ({ client }) => client.os),
  DEVICE: client('desktop, mobile, tablet or tv.', ({ client }) => client.device),
} satisfies Record<string, DimensionDefinition>;

export type Dimension = keyof typeof DEFINITIONS;

/**
 * What reports can be grouped and filtered by. Stores, rollups and the API's enum follow from this table. Stored days
 * that lack one of its entries are sessionized again in the background, so a new entry needs no migration.
 */
export const DIMENSION_REGISTRY: Readonly<Record<Dimension, DimensionDefinition>> = DEFINITIONS;

export const DIMENSIONS = Object.keys(DEFINITIONS) as Dimension[];

export const isDimension = (name: unknown): name is Dimension =>
  typeof name === 'string' && Object.hasOwn(DEFINITIONS, name);
