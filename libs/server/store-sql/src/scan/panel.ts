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
  /** Counts only in the rows with these keys. */
  among?: IdTest;
}

/** One metric for each row of a grouping. It fills from segments, from rollups, or from both. */
export class Panel implements Consumer<Uint8Array> {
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
    this.aggregator.makeRoom(this.grouping.size);
    if (typeof rows === 'number') this.aggregator.addToOne(selection, entries, rows);
    else this.aggregator.add(selection, entries, rows);
  }

  /** The rows that have counted something. */
  rows(): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.grouping.size; row++) if (this.aggregator.hasCounted(row)) rows.push(row);
    return rows;
  }

  /** A rollup: pairs of a step in the key and a row, cut into parts of a size that any database takes. */
  encode(): Buffer[] {
    const { grouping } = this;
    const parts: Buffer[] = [];
    const writer = new ByteWriter();
    let previous = 0;
    for (const key of Float64Array.from(this.rows(), (row) => grouping.keyOf(row, 0)).sort()) {
      writer.uint(key - previous);
      this.aggregator.write(grouping.rowOf([key]), writer);
      previous = key;
      if (writer.length < PART_BYTES) continue;
      parts.push(writer.take());
      previous = 0;
    }
    return writer.length ? [...parts, writer.take()] : parts;
  }

  /** Adds a part of a rollup, or its `wanted` rows: each to the row with its key, or all to that with the key `into`. */
  merge(part: Uint8Array, into?: number, wanted = this.options.among?.ids): void {
    const skipped = wanted && createAggregator(this.metric, this.memory, { isBrief: true });
    skipped?.makeRoom(1);
    for (let key = 0, left = wanted?.size ?? Infinity, reader = new ByteReader(part); !reader.isDone && left > 0;) {
      key += reader.uint();
      if (skipped && !wanted.has(key)) skipped.merge(0, reader);
      else {
        this.mergeRow([into ?? key], reader);
        left--;
      }
    }
  }

  partial(): Uint8Array {
    const writer = new ByteWriter();
    for (const row of this.rows()) {
      for (const position of this.grouping.readers.keys()) writer.uint(this.grouping.keyOf(row, position));
      this.aggregator.write(row, writer);
    }
    return writer.take();
  }

  mergePartial(partial: Uint8Array): void {
    const keys = this.grouping.readers.map(() => 0);
    for (const reader = new ByteReader(partial); !reader.isDone;) {
      for (let position = 0; position < keys.length; position++) keys[position] = reader.uint();
      this.mergeRow(keys, reader);
    }
  }

  private mergeRow(keys: number[], reader: ByteReader): void {
    const row = this.grouping.rowOf(keys);
    this.aggregator.makeRoom(row + 1);
    this.aggregator.merge(row, reader);
  }

  private entriesOf(selection: Selection): Entries {
    const { readers } = this.grouping;
    const { only, among } = this.options;
    const type = METRIC_EVENTS[this.metric];
    const own = readers.find((reader) => reader.entries)?.entries;
    if (own) return own(selection);
    // There are fewer sessions than pageviews, and each stands for all of its own.
    const isBySession = type === 'pageview' && !only && !among && !readers.some(({ isOfHits }) => isOfHits);
    const entries = isBySession ? selection.sessions() : selection.hits(type);
    return selection.narrowed(selection.narrowed(entries, only), among);
  }
}
