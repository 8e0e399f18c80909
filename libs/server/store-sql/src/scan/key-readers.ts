import { Calendar } from '@tidemark/calendar';
import {
  type Dimension,
  DIMENSION_REGISTRY,
  isDimension,
  type LandingKey,
  type TextField,
  type Timeline,
} from '@tidemark/query';
import { IS_ON_LANDING, ratingColumn } from '../segments/landing-columns';
import { originOf } from '../segments/segment';
import type { Entries, Selection } from './selection';
import { allRows, flagsOf, gather, keepAtLeast, keepFlagged } from './vectors';

/** The key of entry `n` is `keys[codes[positions[n]]]`. A number is the key of all entries. */
export type CodedKeys = number | { keys: Float64Array; codes: Int32Array; positions: Int32Array };

/** Reads one of a query's group keys as numbers: dictionary ids, buckets of time, or ratings. */
export interface KeyReader {
  /** Whether a session's hits may differ in it. */
  isOfHits: boolean;
  /** Set if each key is its own code, and below this. */
  range?: number;
  read(selection: Selection, entries: Entries): CodedKeys;
  /** Takes the place of the metric's own entries. */
  entries?: (selection: Selection) => Entries;
}

const SMALL_NUMBERS = Float64Array.of(0, 1, 2, 3);

export function textReader(name: Dimension | TextField): KeyReader {
  if (isDimension(name) && DIMENSION_REGISTRY[name].level === 'session') {
    return {
      isOfHits: false,
      read: (selection, entries) => {
        const { ids, codes } = selection.ofSessions(name);
        return { keys: ids, codes, positions: entries.sessions };
      },
    };
  }
  return {
    isOfHits: true,
    read: ({ segment }, { table, rows }) => {
      const { ids, codes } = segment.texts(table, name);
      return { keys: ids, codes, positions: rows };
    },
  };
}

/** `nameId` is missing if the site has no such property. */
export function propertyReader(nameId: number | undefined): KeyReader {
  const read: KeyReader['read'] = ({ segment, memory }, { table, rows }) => {
    if (table !== 'custom') return 0;
    const hits = segment.ints('properties', 'hit');
    const [names, values] = [segment.texts('properties', 'name'), segment.texts('properties', 'value')];
    const codes = memory.ints(segment.counts.custom).fill(0);
    for (let row = 0; row < hits.length; row++) {
      if (names.ids[names.codes[row] ?? 0] === nameId) codes[hits[row] ?? 0] = values.codes[row] ?? 0;
    }
    return { keys: values.ids, codes, positions: rows };
  };
  return { isOfHits: true, read };
}

export function timeReader(timeline: Timeline, timezone: string): KeyReader {
  const { stepMs, starts } = timeline;
  if (stepMs === undefined) return { isOfHits: false, read: ({ day }) => timeline.bucketOfDay(day) };
  const read: KeyReader['read'] = ({ segment, day, memory }, { table, rows }) => {
    const times = segment.ints(table, 'time');
    const first = timeline.bucketOfDay(day);
    const shift = originOf(day) - (starts[first] ?? 0);
    const end = Calendar.of(timezone).startOf(day + 1);
    const count = Math.max(1, Math.min(starts.length - first, Math.ceil((end - (starts[first] ?? 0)) / stepMs)));
    const codes = memory.ints(rows.length);
    for (let entry = 0; entry < rows.length; entry++) {
      const bucket = Math.floor(((times[rows[entry] ?? 0] ?? 0) + shift) / stepMs);
      codes[entry] = Math.max(0, Math.min(count - 1, bucket));
    }
    return { keys: memory.numbers(count).map((_, code) => first + code), codes, positions: allRows(rows.length) };
  };
  return { isOfHits: true, read };
}

/** The errors that the sessions that count met on landing. Filters on events do not leave any out. */
function landingErrors(selection: Selection): Entries {
  return selection.once('landing', 'errors', () => {
    const { segment, memory } = selection;
    const sessionOf = segment.ints('error', 'session');
    const isCounted = flagsOf(selection.sessions().rows, segment.counts.sessions, memory);
    const onLanding = keepAtLeast(allRows(sessionOf.length), segment.ints('error', IS_ON_LANDING), 1, memory);
    const rows = keepFlagged(onLanding, sessionOf, isCounted, memory);
    return { table: 'error', rows, sessions: gather(sessionOf, rows, memory) };
  });
}

export function landingReader(key: LandingKey): KeyReader {
  if (key.landing === 'errorGroup') return { ...textReader('errorGroup'), entries: landingErrors };
  const read: KeyReader['read'] = (selection, { sessions }) => {
    const codes =
      key.landing === 'rating'
        ? selection.segment.ints('sessions', ratingColumn(key.measure))
        : flagsOf(landingErrors(selection).sessions, selection.segment.counts.sessions, selection.memory);
    return { keys: SMALL_NUMBERS, codes, positions: sessions };
  };
  return { isOfHits: false, range: key.landing === 'rating' ? SMALL_NUMBERS.length : 2, read };
}
