import type { ByteReader, ByteWriter } from '../bytes';
import type { Memory } from '../memory';
import type { Entries, Selection } from '../scan/selection';

export type Sums = Float64Array | Uint32Array;

/**
 * Works out one metric for any number of rows. A row's sums lie next to each other in one array.
 * What `write` makes of a row is stored in rollups, and must never change.
 */
export abstract class Aggregator<Figures extends object = object> {
  /** Of the `width` numbers of a row, the first `stored` are sums. The others are what a scan must remember. */
  constructor(
    protected readonly memory: Memory,
    private readonly width: number,
    private readonly stored = width,
    protected sums: Sums = new Float64Array(0),
  ) {}

  makeRoom(rows: number): void {
    this.sums = this.memory.grown(this.sums, rows * this.width);
  }

  /** Unless a metric says otherwise, the first sum tells. */
  hasCounted(row: number): boolean {
    return this.sum(row, 0) > 0;
  }

  /** Adds each entry to the row that `rows` has at its position. */
  abstract add(selection: Selection, entries: Entries, rows: Int32Array): void;

  /** Adds all entries to one row. Totals and series do so, and some metrics have a quicker way. */
  addToOne(selection: Selection, entries: Entries, row: number): void {
    this.add(selection, entries, selection.memory.ints(entries.rows.length).fill(row));
  }

  /** A row that there is no room for has counted nothing. */
  abstract figures(row: number): Figures;

  figure(row: number, name: string): number | null {
    return (this.figures(row) as Record<string, number | null>)[name] ?? null;
  }

  write(row: number, writer: ByteWriter): void {
    for (let slot = 0; slot < this.stored; slot++) writer.uint(this.sum(row, slot));
  }

  merge(row: number, reader: ByteReader): void {
    const { sums } = this;
    for (let at = row * this.width, end = at + this.stored; at < end; at++) sums[at] = (sums[at] ?? 0) + reader.uint();
  }

  protected increase(row: number, slot: number, amount: number): void {
    this.sums[row * this.width + slot] = this.sum(row, slot) + amount;
  }

  protected sum(row: number, slot: number): number {
    return this.sums[row * this.width + slot] ?? 0;
  }
}
