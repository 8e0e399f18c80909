import type { RequestLimits } from '@tidemark/query';
import { ColumnRecorder } from '../segments/column-recorder';
import { HEAP, Scratch } from '../segments/scratch';
import type { Segment } from '../segments/segment';
import type { CompiledFilter } from './compiled-filter';
import { Selection } from './selection';

/** Takes what it needs from each day of a scan. */
export interface Consumer<Partial = unknown> {
  /** Must ask for the same columns whatever the day holds, and keep none of the selection's arrays. */
  take(selection: Selection): void;
  /** What it has taken so far, as plain data, for its like on another thread to merge. */
  partial(): Partial;
  mergePartial(partial: Partial): void;
}

/** Filters each day once, for all consumers. */
export class Scanner {
  /** For the segments to decode into. It is reused once a day has been scanned. */
  readonly scratch = new Scratch();
  private nextNumber = 1;

  constructor(
    private readonly filter: CompiledFilter,
    private readonly limits: RequestLimits,
  ) {}

  /** The columns that scanning for these consumers reads. */
  columnsFor(consumers: Iterable<Consumer>): Set<string> {
    const recorder = new ColumnRecorder();
    const selection = new Selection(recorder, 0, 0, this.filter, HEAP);
    for (const consumer of consumers) consumer.take(selection);
    return recorder.keys;
  }

  async scan(day: number, segment: Segment, consumers: Iterable<Consumer>): Promise<void> {
    const selection = new Selection(segment, day, this.nextNumber, this.filter, this.scratch);
    this.nextNumber += Math.max(segment.counts.visitors, segment.counts.sessions);
    for (const consumer of consumers) {
      consumer.take(selection);
      if (this.limits.isTurnOver) await this.limits.pause();
    }
    this.scratch.reset();
  }
}
