import { type Measure, THRESHOLDS } from '@tidemark/dto';
import { scaleOf } from '@tidemark/query';
import type { Entries, Selection } from './selection';
import { allRows, flagsOf, gather, keepFlagged } from './vectors';

// What the sessions that count met on their landing page. Filters on events play no part in it.

function hitsOfCountedSessions(selection: Selection, type: 'performance' | 'error'): Int32Array {
  const { segment, memory } = selection;
  const isCounted = selection.once('landing', 'counted', () =>
    flagsOf(selection.sessions().rows, segment.counts.sessions, memory),
  );
  return keepFlagged(allRows(segment.counts[type]), segment.ints(type, 'session'), isCounted, memory);
}

function samplesOnEntryPage(selection: Selection): Int32Array {
  const { segment } = selection;
  const sessionOf = segment.ints('performance', 'session');
  const [pages, entryPages] = [segment.texts('performance', 'PAGE'), selection.ofSessions('ENTRY_PAGE')];
  const hits = hitsOfCountedSessions(selection, 'performance');
  let count = 0;
  for (let at = 0; at < hits.length; at++) {
    const hit = hits[at] ?? 0;
    hits[count] = hit;
    count += Number(pages.ids[pages.codes[hit] ?? 0] === entryPages.ids[entryPages.codes[sessionOf[hit] ?? 0] ?? 0]);
  }
  return hits.subarray(0, count);
}

/** For each session, 0 if it has no rating, or else its place in RATINGS plus one. */
export function landingRatings(selection: Selection, measure: Measure): Int32Array {
  const { segment, memory } = selection;
  const hits = selection.once('landing', 'samples', () => samplesOnEntryPage(selection));
  const [sessionOf, values] = [segment.ints('performance', 'session'), segment.numbers('performance', measure)];
  const good = Math.round(THRESHOLDS[measure].good * scaleOf(measure));
  const poor = Math.round(THRESHOLDS[measure].poor * scaleOf(measure));
  const ratings = memory.ints(segment.counts.sessions).fill(0);
  // Backwards, so that a session's first sample has the last word.
  for (let at = hits.length - 1; at >= 0; at--) {
    const hit = hits[at] ?? 0;
    const value = values[hit] ?? NaN;
    if (!Number.isNaN(value)) ratings[sessionOf[hit] ?? 0] = 1 + Number(value > good) + Number(value > poor);
  }
  return ratings;
}

/** The errors before the second pageview. At one instant, pageviews come first. */
export function landingErrors(selection: Selection): Entries {
  return selection.once('landing', 'errors', () => {
    const { segment, memory } = selection;
    const [sessionOf, times] = [segment.ints('error', 'session'), segment.ints('error', 'time')];
    const [starts, viewTimes] = [selection.starts('pageview'), segment.ints('pageview', 'time')];
    const rows = hitsOfCountedSessions(selection, 'error').filter((hit) => {
      const session = sessionOf[hit] ?? 0;
      const second = (starts[session] ?? 0) + 1;
      return second >= (starts[session + 1] ?? 0) || (times[hit] ?? 0) < (viewTimes[second] ?? 0);
    });
    return { table: 'error', rows, sessions: gather(sessionOf, rows, memory) };
  });
}
