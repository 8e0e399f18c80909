import { EVENT_TYPES } from '@tidemark/dto';
import { NO_TEXT } from '@tidemark/events';
import { EXIT_PAGE, SESSION_DIMENSIONS } from './dimensions';

export const PAGEVIEW = EVENT_TYPES.indexOf('pageview');
export const PERFORMANCE = EVENT_TYPES.indexOf('performance');
export const ERROR = EVENT_TYPES.indexOf('error');
export const CUSTOM = EVENT_TYPES.indexOf('custom');

/** Where a hit of each type keeps its fields. A performance hit begins with the six measures. */
export const FIELD = {
  lcpElement: 6,
  inpElement: 7,
  clsElement: 8,
  firstLcpPhase: 9,
  errorGroup: 0,
  errorDetail: 1,
  release: 2,
  eventName: 0,
  eventProps: 1,
} as const;

/** An event, reduced to the numbers that reports need. Texts are dictionary ids. */
export interface Hit {
  /** An index of EVENT_TYPES. */
  type: number;
  at: number;
  page: number;
  fields: readonly (number | undefined)[];
}

/** A run of one visitor's hits with no long gap. It counts as a session only if it has a pageview. */
export interface Session {
  /** The same for each of a visitor's sessions on one day, and for no other in a scan. */
  visitorDay: number;
  /** In the order of SESSION_DIMENSIONS. */
  dimensions: number[];
  hits: Hit[];
  pageviews: number;
  durationMs: number;
}

export function makeSession(visitorDay: number, dimensions: number[], hits: Hit[]): Session {
  let pageviews = 0;
  for (const hit of hits) if (hit.type === PAGEVIEW) pageviews++;
  const durationMs = (hits[hits.length - 1]?.at ?? 0) - (hits[0]?.at ?? 0);
  return { visitorDay, dimensions, hits, pageviews, durationMs };
}

/** The session as a report would have seen it at that instant. */
export function asOf(session: Session, instant: number): Session {
  const hits = session.hits.filter((hit) => hit.at <= instant);
  const exit = hits.findLast((hit) => hit.type === PAGEVIEW);
  const dimensions = exit
    ? session.dimensions.with(EXIT_PAGE, exit.page)
    : session.dimensions.map((id, index) => (SESSION_DIMENSIONS[index]?.needsPageview ? NO_TEXT : id));
  return makeSession(session.visitorDay, dimensions, hits);
}
