import type { Memory } from '../memory';
import type { LogBuckets } from './log-buckets';

/** A row gets an array of its own once its list is this long. */
const MAX_LINKS = 256;
/** A link is a bucket, a count and the position of the row's link before it. */
const LINK = 3;

/**
 * How many samples each of many rows has in each bucket. Most pages have few samples, which are kept in a linked list,
 * so memory grows with the samples and not with rows times buckets.
 */
export class BucketCounts {
  /** Two numbers for each row: where its array begins, or minus the length of its list; and its latest link. */
  private heads = new Int32Array(0);
  private links = new Uint32Array(0);
  private arrays = new Uint32Array(0);
  // Position 0 stands for none.
  private linksUsed = LINK;
  private arraysUsed = 1;
  /** An array has the bucket of zero, then those from the first to the last. */
  private readonly shift: number;
  private readonly width: number;

  constructor(
    private readonly memory: Memory,
    buckets: LogBuckets,
  ) {
    this.shift = buckets.first - 1;
    this.width = buckets.last - this.shift + 1;
  }

  makeRoom(rows: number): void {
    this.heads = this.memory.grown(this.heads, 2 * rows);
  }

  add(row: number, bucket: number, count: number): void {
    const start = this.heads[2 * row] ?? 0;
    if (start <= 0) return this.link(row, bucket, count);
    const at = start + Math.max(0, bucket - this.shift);
    this.arrays[at] = (this.arrays[at] ?? 0) + count;
  }

  /** Pairs of a bucket and its count, in order, for the buckets that have any. */
  occupied(row: number): number[] {
    const start = this.heads[2 * row] ?? 0;
    const pairs: number[] = [];
    if (start > 0) {
      for (let slot = 0; slot < this.width; slot++) {
        const count = this.arrays[start + slot] ?? 0;
        if (count > 0) pairs.push(slot && slot + this.shift, count);
      }
      return pairs;
    }
    const { links } = this;
    // Each holds a bucket above a count, so that plain sorting orders them by bucket.
    const packed = new Float64Array(-start);
    for (let at = this.heads[2 * row + 1] ?? 0, next = 0; at > 0; at = links[at + 2] ?? 0) {
      packed[next++] = (links[at] ?? 0) * 2 ** 32 + (links[at + 1] ?? 0);
    }
    for (const link of packed.sort()) {
      const bucket = Math.floor(link / 2 ** 32);
      if (pairs.at(-2) === bucket) pairs.push((pairs.pop() ?? 0) + (link >>> 0));
      else pairs.push(bucket, link >>> 0);
    }
    return pairs;
  }

  private link(row: number, bucket: number, count: number): void {
    const { heads, linksUsed: at } = this;
    if (at + LINK > this.links.length) this.links = this.memory.grown(this.links, at + LINK);
    const { links } = this;
    links[at] = bucket;
    links[at + 1] = count;
    links[at + 2] = heads[2 * row + 1] ?? 0;
    this.linksUsed += LINK;
    heads[2 * row + 1] = at;
    if ((heads[2 * row] = (heads[2 * row] ?? 0) - 1) === -MAX_LINKS) this.giveArray(row);
  }

  private giveArray(row: number): void {
    const { heads, links } = this;
    heads[2 * row] = this.arraysUsed;
    this.arraysUsed += this.width;
    this.arrays = this.memory.grown(this.arrays, this.arraysUsed);
    for (let at = heads[2 * row + 1] ?? 0; at > 0; at = links[at + 2] ?? 0)
      this.add(row, links[at] ?? 0, links[at + 1] ?? 0);
  }
}
