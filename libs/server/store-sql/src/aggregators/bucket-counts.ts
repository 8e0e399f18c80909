import type { Memory } from '../memory';
import type { LogBuckets } from './log-buckets';

/** What is kept for each row. */
enum Place {
  Start,
  /** The length of its list, or -1 once it has an array. */
  Length,
  Capacity,
  Width,
}

/** A longer list would take more room than an array. */
const MAX_LIST = 1024;

/**
 * How many samples each of many rows has in each bucket. Most pages have few samples, so a row begins as a list of its
 * samples' buckets. Memory then grows with the samples, and not with rows times buckets.
 */
export class BucketCounts {
  private places = new Int32Array(0);
  private lists = new Uint16Array(0);
  private listsUsed = 0;
  private arrays = new Uint32Array(0);
  private arraysUsed = 0;
  /** An array has a slot for the bucket of zero, then for those from the first to the last. Lists hold slots too. */
  private readonly shift: number;
  /** For counting one list. It is all zeros between uses. */
  private readonly spare: Uint32Array;

  constructor(
    private readonly memory: Memory,
    buckets: LogBuckets,
  ) {
    this.shift = buckets.first - 1;
    this.spare = memory.grown(new Uint32Array(0), buckets.last - this.shift + 1);
  }

  makeRoom(rows: number): void {
    this.places = this.memory.grown(this.places, rows * Place.Width);
  }

  add(row: number, bucket: number, count: number): void {
    const { places } = this;
    const at = row * Place.Width;
    const length = places[at + Place.Length] ?? 0;
    const start = places[at + Place.Start] ?? 0;
    const slot = bucket === 0 ? 0 : bucket - this.shift;
    if (length < 0) this.arrays[start + slot] = (this.arrays[start + slot] ?? 0) + count;
    else if (length + count <= (places[at + Place.Capacity] ?? 0)) {
      for (let copy = 0; copy < count; copy++) this.lists[start + length + copy] = slot;
      places[at + Place.Length] = length + count;
    } else this.addAfterMove(row, bucket, count);
  }

  /** Pairs of a bucket and its count, in order, for the buckets that have any. */
  occupied(row: number): number[] {
    const { spare, lists } = this;
    const start = this.places[row * Place.Width + Place.Start] ?? 0;
    const length = this.places[row * Place.Width + Place.Length] ?? 0;
    if (length < 0) return this.pairsIn(this.arrays.subarray(start), 1, spare.length - 1);
    let low = spare.length;
    let high = 0;
    for (let at = start; at < start + length; at++) {
      const slot = lists[at] ?? 0;
      spare[slot] = (spare[slot] ?? 0) + 1;
      if (slot > 0 && slot < low) low = slot;
      if (slot > high) high = slot;
    }
    const pairs = this.pairsIn(spare, low, high);
    spare.fill(0, low, high + 1)[0] = 0;
    return pairs;
  }

  private pairsIn(counts: Uint32Array, low: number, high: number): number[] {
    const pairs = counts[0] ? [0, counts[0]] : [];
    for (let slot = low; slot <= high; slot++) {
      const count = counts[slot] ?? 0;
      if (count > 0) pairs.push(slot + this.shift, count);
    }
    return pairs;
  }

  /** Moves a full list to a longer one, or to an array. */
  private addAfterMove(row: number, bucket: number, count: number): void {
    const { places, memory } = this;
    const at = row * Place.Width;
    const [start = 0, length = 0] = [places[at + Place.Start], places[at + Place.Length]];
    let capacity = 4;
    while (capacity < length + count) capacity *= 4;
    if (capacity <= MAX_LIST) {
      places[at + Place.Start] = this.listsUsed;
      places[at + Place.Capacity] = capacity;
      this.lists = memory
        .grown(this.lists, this.listsUsed + capacity)
        .copyWithin(this.listsUsed, start, start + length);
      this.listsUsed += capacity;
    } else {
      const first = this.arraysUsed;
      places[at + Place.Start] = first;
      places[at + Place.Length] = -1;
      this.arraysUsed += this.spare.length;
      const arrays = (this.arrays = memory.grown(this.arrays, this.arraysUsed));
      for (const slot of this.lists.subarray(start, start + length))
        arrays[first + slot] = (arrays[first + slot] ?? 0) + 1;
    }
    this.add(row, bucket, count);
  }
}
