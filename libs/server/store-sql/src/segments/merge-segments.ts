import { EVENT_TYPES, MEASURES } from '@tidemark/dto';
import { Arrangement } from './arrangement';
import { Concatenation } from './concatenation';
import { joinAdditions, type SplitVisitor, type TextsOf } from './join-additions';
import { columnKey, type Segment } from './segment';

/** What merging reads, besides the columns that are asked of its result. */
export const MERGE_COLUMNS: readonly string[] = [
  columnKey('visitors', 'id'),
  columnKey('visitors', 'isAddition'),
  columnKey('sessions', 'visitor'),
  columnKey('sessions', 'ENTRY_PAGE'),
  ...MEASURES.map((measure) => columnKey('performance', measure)),
  columnKey('custom', 'eventName'),
  columnKey('properties', 'hit'),
  ...EVENT_TYPES.flatMap((type) => ['session', 'time', 'PAGE', 'idHigh', 'idLow'].map((name) => columnKey(type, name))),
];

export interface MergeOptions {
  /** No segment of the day comes before these, so deletions need not be remembered. */
  isWholeDay: boolean;
  /** Leaves out later hits, as if they had not happened yet. */
  lastTime?: number;
  textsOf: TextsOf;
}

/** Finds the rows of `visitors` that no later one replaces. Those before `firstRepeat` are all of different visitors. */
function rowsInForce(all: Segment, firstRepeat: number): { isWhole: Uint8Array; split: SplitVisitor[] } {
  const [ids, additions] = [all.numbers('visitors', 'id'), all.ints('visitors', 'isAddition')];
  const isWhole = new Uint8Array(ids.length);
  const seen = new Map<number, SplitVisitor>();
  for (let row = ids.length - 1; row >= 0; row--) {
    const later = seen.get(ids[row] ?? 0);
    if (later?.isAddition) {
      isWhole[later.rows[0] ?? 0] = 0;
      later.rows.push(row);
      later.isAddition = additions[row] === 1;
    } else if (!later) {
      isWhole[row] = 1;
      if (row >= firstRepeat) seen.set(ids[row] ?? 0, { rows: [row], isAddition: additions[row] === 1 });
    }
  }
  return { isWhole, split: [...seen.values()].filter(({ rows }) => rows.length > 1) };
}

function copyVisitors(arrangement: Arrangement, isWanted: Uint8Array, isWholeDay: boolean, lastTime: number): void {
  const { source } = arrangement;
  const [visitorOf, additions] = [source.ints('sessions', 'visitor'), source.ints('visitors', 'isAddition')];
  const hasHit = new Uint8Array(visitorOf.length);
  for (const type of EVENT_TYPES) {
    const [sessions, times] = [source.ints(type, 'session'), source.ints(type, 'time')];
    for (let hit = 0; hit < times.length; hit++) if ((times[hit] ?? 0) <= lastTime) hasHit[sessions[hit] ?? 0] = 1;
  }
  const newSessions = new Int32Array(visitorOf.length).fill(-1);
  for (let row = 0, session = 0; row < isWanted.length; row++) {
    const isKept = isWanted[row] === 1 && (!isWholeDay || visitorOf[session] === row);
    const visitor = isKept ? arrangement.addVisitor(row, additions[row] === 1) : 0;
    for (; session < visitorOf.length && visitorOf[session] === row; session++) {
      if (isKept && hasHit[session]) newSessions[session] = arrangement.addSession(session, visitor);
    }
  }
  for (const type of EVENT_TYPES) {
    const [sessions, times] = [source.ints(type, 'session'), source.ints(type, 'time')];
    for (let hit = 0; hit < times.length; hit++) {
      const session = newSessions[sessions[hit] ?? 0] ?? -1;
      if (session >= 0 && (times[hit] ?? 0) <= lastTime) arrangement.addHit(type, hit, session);
    }
  }
}

/**
 * Makes one segment of a day's segments, oldest first. A later visitor-day replaces an earlier one, or joins it if it
 * is an addition. Columns are put together when they are read.
 */
export async function mergeSegments(segments: Segment[], options: MergeOptions): Promise<Segment> {
  const { isWholeDay, lastTime = Infinity, textsOf } = options;
  const all = new Concatenation(segments);
  const { isWhole, split } = rowsInForce(all, isWholeDay ? (segments[0]?.counts.visitors ?? 0) : 0);
  const arrangement = new Arrangement(all);
  copyVisitors(arrangement, isWhole, isWholeDay, lastTime);
  if (split.length > 0) await joinAdditions(arrangement, split, lastTime, textsOf);
  return arrangement.finish();
}
