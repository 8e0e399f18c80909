import type { ByteReader, ByteWriter } from '../bytes';
import type { Memory } from '../memory';
import type { Entries, Selection } from '../scan/selection';

/**
 * Works out one metric for any number of rows. A row's sums lie next to each other in one array, and its first sum is
 * zero until it has counted something. What `write` makes of a row is stored in rollups, and must never change.
 */
export abstract class Aggregator<Figures = unknown> {
  protected sums = new Float64Array(0);

  /** Of the `width` numbers of a row, the first `stored` are sums. The others are what a scan must remember. */
  constructor(
    protected readonly memory: Memory,
    private readonly width: number,
    private readonly stored = width,
  ) {}

  makeRoom(rows: number): void {
    this.sums = this.memory.grown(this.sums, rows * this.width);
  }

  hasCounted(row: number): boolean {
    return this.sum(row, 0) > 0;
  }

  /** Adds each entry to the row that `rows` has at its position. */
  abstract add(selection: Selection, entries: Entries, rows: Int32Array): void;

  /** A row that there is no room for has counted nothing. */
  abstract figures(row: number): Figures;

  write(row: number, writer: ByteWriter): void {
    for (let slot = 0; slot < this.stored; slot++) writer.uint(this.sum(row, slot));
  }

  merge(row: number, reader: ByteReader): void {
    const { sums } = this;
    for (let at = row * this.width, end = at + this.stored; at < end; at++) sums[at] = (sums[at] ?? 0) + reader.uint();
  }

  protected sum(row: number, slot: number): number {
    return this.sums[row * this.width + slot] ?? 0;
  }
}
