import type { EventType } from '@tidemark/dto';
import { type Dimension, DIMENSION_REGISTRY, isDimension, type NumberField } from '@tidemark/query';
import type { Allocator } from '../segments/scratch';
import { originOf, type Segment, type TextColumn } from '../segments/segment';
import type { CompiledFilter, HitTest, IdTest } from './compiled-filter';
import {
  allRows,
  countEach,
  expandRuns,
  flagsOf,
  flagsOfCodes,
  gather,
  keepAtLeast,
  keepFlagged,
  startsOf,
  startsOfEquals,
} from './vectors';

/** What an aggregator counts: hits of one type, or whole sessions. They are in the order of their table. */
export interface Entries {
  table: EventType | 'sessions';
  rows: Int32Array;
  /** The session of each. */
  readonly sessions: Int32Array;
  /** For whole sessions under a filter on events: how many pageviews it keeps, by session. */
  weights?: Int32Array;
}

/** Many panels have no use for the sessions of their hits, so those are looked up on demand. */
class Hits implements Entries {
  private known?: Int32Array;

  constructor(
    readonly table: EventType,
    readonly rows: Int32Array,
    private readonly selection: Selection,
  ) {}

  get sessions(): Int32Array {
    const all = this.selection.segment.ints(this.table, 'session');
    return (this.known ??= this.rows.length === all.length ? all : gather(all, this.rows, this.selection.memory));
  }
}

const ONLY_ZERO = Int32Array.of(1, 0);

/** What the filters keep of one day's segment. Each part is worked out once, when it is first needed. */
export class Selection {
  private readonly made = new Map<unknown, Map<unknown, unknown>>();

  /** Adding `firstNumber` to a session's or a visitor's row gives a number above all earlier ones of the scan. */
  constructor(
    readonly segment: Segment,
    readonly day: number,
    readonly firstNumber: number,
    private readonly filter: CompiledFilter,
    readonly memory: Allocator,
  ) {}

  /** Calls `make` once for each pair of keys. */
  once<Value>(owner: unknown, key: unknown, make: () => Value): Value {
    let byKey = this.made.get(owner);
    if (!byKey) this.made.set(owner, (byKey = new Map()));
    if (!byKey.has(key)) byKey.set(key, make());
    return byKey.get(key) as Value;
  }

  /** The hits of a type that the filters keep. */
  hits(table: EventType): Entries {
    return this.once('hits', table, () => this.keptHits(table));
  }

  /** Those of some hits that pass a test. */
  narrowed(hits: Entries, test: IdTest | undefined): Entries {
    const { table, rows } = hits;
    if (!test || table === 'sessions') return hits;
    return this.once(test, hits, () => new Hits(table, this.passing(table, rows, test), this));
  }

  /** The sessions that count: those with a pageview that the filters keep. */
  sessions(): Entries {
    return this.once('sessions', 'counted', () => {
      const { segment, memory } = this;
      const weights = this.filtersEvents
        ? countEach(this.hits('pageview').sessions, segment.counts.sessions, memory)
        : undefined;
      const rows = keepAtLeast(this.keptSessions(), weights ?? segment.ints('sessions', 'pageviews'), 1, memory);
      return { table: 'sessions', rows, sessions: rows, weights };
    });
  }

  /** Each entry's value, or NaN. It may be empty if none has a value. */
  numbersOf(entries: Entries, name: NumberField): Float64Array {
    return this.once(entries, name, () => this.segment.numbersAt(entries.table, name, entries.rows, this.memory));
  }

  /** The hits that pass the test, whatever the filters. */
  matching(test: HitTest): Int32Array {
    return this.once(test, 'hits', () => this.passing(test.type, allRows(this.segment.counts[test.type]), test));
  }

  /** For each session, whether any of its hits passes the test. */
  reached(test: HitTest): Int32Array {
    const { segment, memory } = this;
    return this.once(test, 'sessions', () => {
      const sessions = gather(segment.ints(test.type, 'session'), this.matching(test), memory);
      return flagsOf(sessions, segment.counts.sessions, memory);
    });
  }

  /** Where each session's hits of a type begin, and then where the last one's end. */
  starts(type: EventType): Int32Array {
    const { segment, memory } = this;
    return this.once('starts', type, () => {
      if (type === 'pageview') return startsOf(segment.ints('sessions', 'pageviews'), memory);
      return startsOf(countEach(segment.ints(type, 'session'), segment.counts.sessions, memory), memory);
    });
  }

  /** For each session, the first one of its visitor. */
  firstSessions(): Int32Array {
    return this.once('sessions', 'firsts', () => startsOfEquals(this.segment.ints('sessions', 'visitor'), this.memory));
  }

  /** A dimension that sessions have. Those that come from the last pageview are not stored, but looked up. */
  ofSessions(name: Dimension): TextColumn {
    const definition = DIMENSION_REGISTRY[name];
    if (!('sameAs' in definition)) return this.segment.texts('sessions', name);
    return this.once('dimension', name, () => {
      const [views, starts] = [this.segment.texts('pageview', definition.sameAs), this.starts('pageview')];
      const codes = this.memory.ints(this.segment.counts.sessions);
      for (let session = 0; session < codes.length; session++) {
        const end = starts[session + 1] ?? 0;
        codes[session] = end === starts[session] ? 0 : (views.codes[end - 1] ?? 0);
      }
      return { ids: views.ids, codes };
    });
  }

  private passing(table: EventType, rows: Int32Array, test: IdTest): Int32Array {
    const { segment, memory } = this;
    const { name } = test;
    if (!isDimension(name) || DIMENSION_REGISTRY[name].level === 'event') {
      const column = segment.texts(table, name);
      return keepFlagged(rows, column.codes, flagsOfCodes(column, test, memory), memory);
    }
    const column = this.ofSessions(name);
    return keepFlagged(
      rows,
      segment.ints(table, 'session'),
      gather(flagsOfCodes(column, test, memory), column.codes, memory),
      memory,
    );
  }

  private keptSessions(): Int32Array {
    return this.once('sessions', 'kept', () => {
      const { segment, filter, memory } = this;
      let rows = allRows(segment.counts.sessions);
      for (const test of filter.ofSessions) {
        const column = this.ofSessions(test.name);
        rows = keepFlagged(rows, column.codes, flagsOfCodes(column, test, memory), memory);
      }
      for (const { anyOf, keeps } of filter.goals) {
        const reached = memory.ints(segment.counts.sessions).fill(0);
        for (const goal of anyOf) {
          const sessionOf = segment.ints(goal.type, 'session');
          for (const hit of this.matching(goal)) reached[sessionOf[hit] ?? 0] = 1;
        }
        rows = keeps ? keepAtLeast(rows, reached, 1, memory) : keepFlagged(rows, reached, ONLY_ZERO, memory);
      }
      return rows;
    });
  }

  private get filtersEvents(): boolean {
    return this.filter.ofEvents.length > 0 || this.filter.since !== undefined;
  }

  private keptHits(table: EventType): Entries {
    const { segment, filter, memory } = this;
    const ofSessions = this.hitsOfKeptSessions(table);
    if (!this.filtersEvents) return ofSessions;
    let { rows } = ofSessions;
    for (const test of filter.ofEvents) rows = this.passing(table, rows, test);
    if (filter.since !== undefined) {
      const firstTime = Math.min(Math.max(0, filter.since - originOf(this.day)), 2 ** 31 - 1);
      rows = keepAtLeast(rows, segment.ints(table, 'time'), firstTime, memory);
    }
    return new Hits(table, rows, this);
  }

  private hitsOfKeptSessions(table: EventType): Entries {
    const { segment, filter, memory } = this;
    const all = allRows(segment.counts[table]);
    if (filter.ofSessions.length + filter.goals.length === 0) return new Hits(table, all, this);
    // Sessions know where their pageviews are, so the pageviews of other sessions need no look.
    if (table === 'pageview') {
      const [rows, sessions] = expandRuns(this.keptSessions(), this.starts(table), memory);
      return { table, rows, sessions };
    }
    const isKept = this.once('sessions', 'flags', () => flagsOf(this.keptSessions(), segment.counts.sessions, memory));
    return new Hits(table, keepFlagged(all, segment.ints(table, 'session'), isKept, memory), this);
  }
}
