import { type Measure, MEASURES, THRESHOLDS } from '@tidemark/dto';
import { scaleOf } from '@tidemark/query';
import type { Segment, TableName } from './segment';

// What a session met on its landing page follows from its hits. It is stored all the same, which spares a report on
// impact from reading every sample and pageview.

/** For each session, 0 if it has no rating, or else its place in RATINGS plus one. */
function ratings(segment: Segment, measure: Measure): Int32Array {
  const [sessionOf, values] = [segment.ints('performance', 'session'), segment.readNumbers('performance', measure)];
  const [pages, entryPages] = [segment.texts('performance', 'PAGE'), segment.texts('sessions', 'ENTRY_PAGE')];
  const good = Math.round(THRESHOLDS[measure].good * scaleOf(measure));
  const poor = Math.round(THRESHOLDS[measure].poor * scaleOf(measure));
  const found = new Int32Array(segment.counts.sessions);
  for (let hit = 0; hit < values.length; hit++) {
    const session = sessionOf[hit] ?? 0;
    const value = values[hit] ?? NaN;
    if (found[session] !== 0 || Number.isNaN(value)) continue;
    if (pages.ids[pages.codes[hit] ?? 0] !== entryPages.ids[entryPages.codes[session] ?? 0]) continue;
    found[session] = 1 + Number(value > good) + Number(value > poor);
  }
  return found;
}

/** For each error, 1 if it came before its session's second pageview. At one instant, pageviews come first. */
function errorsOnLanding(segment: Segment): Int32Array {
  const [viewSessions, viewTimes] = [segment.ints('pageview', 'session'), segment.ints('pageview', 'time')];
  const secondViews = new Int32Array(segment.counts.sessions).fill(2 ** 31 - 1);
  for (let view = viewTimes.length - 1; view > 0; view--) {
    const session = viewSessions[view] ?? 0;
    if (viewSessions[view - 1] === session) secondViews[session] = viewTimes[view] ?? 0;
  }
  const sessionOf = segment.ints('error', 'session');
  return segment.ints('error', 'time').map((time, hit) => Number(time < (secondViews[sessionOf[hit] ?? 0] ?? 0)));
}

export const IS_ON_LANDING = 'isOnLanding';
export const ratingColumn = (measure: Measure): string => `landing.${measure}`;

interface LandingColumn {
  table: TableName;
  derive(segment: Segment): Int32Array;
}

/** By name. A segment that is put together from others must derive them anew. */
export const LANDING_COLUMNS: ReadonlyMap<string, LandingColumn> = new Map([
  [IS_ON_LANDING, { table: 'error', derive: errorsOnLanding }],
  ...MEASURES.map((measure): [string, LandingColumn] => [
    ratingColumn(measure),
    { table: 'sessions', derive: (segment) => ratings(segment, measure) },
  ]),
]);
