import { METRIC_EVENTS, type MetricName } from '@tidemark/query';
import type { Aggregator } from '../aggregators/aggregator';
import { type AggregatorOptions, createAggregator } from '../aggregators/create-aggregator';
import { ByteReader, ByteWriter } from '../bytes';
import type { Memory } from '../memory';
import type { IdTest } from './compiled-filter';
import type { Grouping } from './grouping';
import type { Consumer } from './scanner';
import type { Entries, Selection } from './selection';

const PART_BYTES = 256 * 1024;
/** The key of the only row of a total. */
export const TOTAL = 0;

export interface PanelOptions extends AggregatorOptions {
  /** Counts only the hits that pass. */
  only?: IdTest;
}

/** One metric for each row of a grouping. It fills from segments, from rollups, or from both. */
export class Panel implements Consumer {
  readonly aggregator: Aggregator;

  constructor(
    private readonly metric: MetricName,
    readonly grouping: Grouping,
    private readonly memory: Memory,
    private readonly options: PanelOptions = {},
  ) {
    this.aggregator = createAggregator(metric, memory, options);
  }

  take(selection: Selection): void {
    const entries = this.entriesOf(selection);
    const rows = this.grouping.rowsOf(selection, entries);
    this.aggregator.makeRoom(this.grouping.index.size);
    this.aggregator.add(selection, entries, rows);
  }

  /** The rows that have counted something. */
  rows(): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.grouping.index.size; row++) if (this.aggregator.hasCounted(row)) rows.push(row);
    return rows;
  }

  /** A rollup: pairs of a step in the key and a row, cut into parts of a size that any database takes. */
  encode(): Buffer[] {
    const { index } = this.grouping;
    const parts: Buffer[] = [];
    const writer = new ByteWriter();
    let previous = 0;
    for (const key of Float64Array.from(this.rows(), (row) => index.keyOf(row)).sort()) {
      writer.uint(key - previous);
      this.aggregator.write(index.find(key), writer);
      previous = key;
      if (writer.length < PART_BYTES) continue;
      parts.push(writer.take());
      previous = 0;
    }
    return writer.length ? [...parts, writer.take()] : parts;
  }

  /** Adds a part of a rollup: each row to the row with its key, or all of them to the row with the key `into`. */
  merge(part: Uint8Array, into?: number): void {
    for (let key = 0, reader = new ByteReader(part); !reader.isDone;) {
      key += reader.uint();
      this.mergeRow(into ?? key, reader);
    }
  }

  /** Adds one row of a part of a rollup, if it has it, to the row with the key `into`. */
  mergeOne(part: Uint8Array, wanted: number, into: number): void {
    const passed = createAggregator(this.metric, this.memory, { isMeanEnough: true });
    passed.makeRoom(1);
    for (let key = 0, reader = new ByteReader(part); !reader.isDone && key <= wanted;) {
      key += reader.uint();
      if (key === wanted) this.mergeRow(into, reader);
      else passed.merge(0, reader);
    }
  }

  private mergeRow(key: number, reader: ByteReader): void {
    const row = this.grouping.index.rowOf(key);
    this.aggregator.makeRoom(row + 1);
    this.aggregator.merge(row, reader);
  }

  private entriesOf(selection: Selection): Entries {
    const { readers } = this.grouping;
    const { only } = this.options;
    const type = METRIC_EVENTS[this.metric];
    const own = readers.find((reader) => reader.entries)?.entries;
    if (own) return own(selection);
    // There are fewer sessions than pageviews, and each stands for all of its own.
    const isBySession = type === 'pageview' && !only && !readers.some(({ isOfHits }) => isOfHits);
    return isBySession ? selection.sessions() : selection.hits(type, only);
  }
}
