import type { EventType } from '@tidemark/dto';
import { type Dimension, DIMENSION_REGISTRY } from '@tidemark/query';
import type { Allocator } from '../segments/scratch';
import { originOf, type Segment, type TextColumn } from '../segments/segment';
import type { CompiledFilter, HitTest, IdTest } from './compiled-filter';
import { allRows, countEach, flagsOf, flagsOfCodes, gather, keepAtLeast, keepFlagged, startsOf } from './vectors';

/** What an aggregator counts: hits of one type, or whole sessions. They are in the order of their table. */
export interface Entries {
  table: EventType | 'sessions';
  rows: Int32Array;
  /** The session of each. */
  sessions: Int32Array;
  /** For whole sessions: how many pageviews the filters keep, by session. */
  weights?: Int32Array;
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

  /** The kept hits of a type, or those of them that also pass `only`. */
  hits(table: EventType, only?: IdTest): Entries {
    return this.once(only ?? 'hits', table, () => {
      const rows = only ? this.passing(table, this.hits(table).rows, only) : this.keptHits(table);
      const sessionOf = this.segment.ints(table, 'session');
      return {
        table,
        rows,
        sessions: rows.length === sessionOf.length ? sessionOf : gather(sessionOf, rows, this.memory),
      };
    });
  }

  /** The sessions that count: those with a pageview that the filters keep. */
  sessions(): Entries {
    return this.once('sessions', 'counted', () => {
      const { segment, filter, memory } = this;
      const weights =
        filter.ofEvents.length > 0 || filter.since !== undefined
          ? countEach(this.hits('pageview').sessions, segment.counts.sessions, memory)
          : segment.ints('sessions', 'pageviews');
      const rows = keepAtLeast(this.keptSessions(), weights, 1, memory);
      return { table: 'sessions', rows, sessions: rows, weights };
    });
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
    const column = this.segment.texts(table, test.name);
    return keepFlagged(rows, column.codes, flagsOfCodes(column, test, this.memory), this.memory);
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

  private keptHits(table: EventType): Int32Array {
    const { segment, filter, memory } = this;
    let rows = allRows(segment.counts[table]);
    if (filter.ofSessions.length + filter.goals.length > 0) {
      const isKept = this.once('sessions', 'flags', () =>
        flagsOf(this.keptSessions(), segment.counts.sessions, memory),
      );
      rows = keepFlagged(rows, segment.ints(table, 'session'), isKept, memory);
    }
    for (const test of filter.ofEvents) rows = this.passing(table, rows, test);
    if (filter.since === undefined) return rows;
    return keepAtLeast(rows, segment.ints(table, 'time'), Math.max(0, filter.since - originOf(this.day)), memory);
  }
}
