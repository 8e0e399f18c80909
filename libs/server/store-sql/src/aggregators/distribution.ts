import type { HistogramBin, Measure, Rating } from '@tidemark/dto';
import type { DistributionFigures } from '@tidemark/query';
import type { ByteReader, ByteWriter } from '../bytes';
import type { Memory } from '../memory';
import type { Entries, Selection } from '../scan/selection';
import type { Allocator } from '../segments/scratch';
import { Aggregator } from './aggregator';
import { BucketCounts } from './bucket-counts';
import { bucketsOf, type LogBuckets } from './log-buckets';

enum Slot {
  Count,
  Sum,
  Width,
}

/** What all entries together come to. `inBuckets` is empty if only the mean is wanted. */
interface Totals {
  count: number;
  sum: number;
  inBuckets: Int32Array;
}

function totalsOf(values: Float64Array, buckets: LogBuckets | undefined, memory: Allocator): Totals {
  const inBuckets = memory.ints(buckets ? buckets.last + 1 : 0).fill(0);
  let count = 0;
  let sum = 0;
  for (let entry = 0; entry < values.length; entry++) {
    const value = values[entry] ?? NaN;
    if (Number.isNaN(value)) continue;
    count++;
    sum += value;
    if (!buckets) continue;
    const bucket = buckets.bucketOf(value);
    inBuckets[bucket] = (inBuckets[bucket] ?? 0) + 1;
  }
  return { count, sum, inBuckets };
}

const rankOf = (percent: number, count: number): number => Math.ceil((percent * count) / 100);

function countUpTo(pairs: number[], lastBucket: number): number {
  let count = 0;
  for (let at = 0; at < pairs.length && (pairs[at] ?? 0) <= lastBucket; at += 2) count += pairs[at + 1] ?? 0;
  return count;
}

function bucketAtRank(pairs: number[], rank: number): number {
  let at = 0;
  for (let left = rank; at < pairs.length && (left -= pairs[at + 1] ?? 0) > 0;) at += 2;
  return pairs[at] ?? 0;
}

export class DistributionAggregator extends Aggregator<DistributionFigures> {
  private readonly buckets: LogBuckets;
  /** Missing if only counts and means are wanted. */
  private readonly counts: BucketCounts | undefined;

  constructor(
    memory: Memory,
    private readonly measure: Measure,
    isBrief: boolean,
  ) {
    super(memory, Slot.Width);
    this.buckets = bucketsOf(measure);
    this.counts = isBrief ? undefined : new BucketCounts(memory, this.buckets);
  }

  override makeRoom(rows: number): void {
    super.makeRoom(rows);
    this.counts?.makeRoom(rows);
  }

  add(selection: Selection, entries: Entries, rows: Int32Array): void {
    const { sums, counts, buckets } = this;
    const values = selection.numbersOf(entries, this.measure);
    for (let entry = 0; entry < values.length; entry++) {
      const value = values[entry] ?? NaN;
      if (Number.isNaN(value)) continue;
      const row = rows[entry] ?? 0;
      sums[row * Slot.Width + Slot.Count] = (sums[row * Slot.Width + Slot.Count] ?? 0) + 1;
      sums[row * Slot.Width + Slot.Sum] = (sums[row * Slot.Width + Slot.Sum] ?? 0) + value;
      counts?.add(row, buckets.bucketOf(value), 1);
    }
  }

  override addToOne(selection: Selection, entries: Entries, row: number): void {
    const { counts, buckets, measure } = this;
    const { count, sum, inBuckets } = selection.once(counts ? buckets : measure, entries, () =>
      totalsOf(selection.numbersOf(entries, measure), counts && buckets, selection.memory),
    );
    this.increase(row, Slot.Count, count);
    this.increase(row, Slot.Sum, sum);
    for (let bucket = 0, left = counts ? count : 0; left > 0; bucket = Math.max(bucket + 1, buckets.first)) {
      const inBucket = inBuckets[bucket] ?? left;
      if (inBucket > 0) counts?.add(row, bucket, inBucket);
      left -= inBucket;
    }
  }

  /** A lone sample needs no buckets, since it is the sum. Most pages have just one on most days. */
  override write(row: number, writer: ByteWriter): void {
    super.write(row, writer);
    const count = this.sum(row, Slot.Count);
    if (count === 1) return;
    // Without buckets, all samples are said to be in the first. Whoever reads them has no use for buckets either.
    const pairs = this.counts?.occupied(row) ?? [0, count];
    for (let at = 0; at < pairs.length; at += 2) {
      const inBucket = pairs[at + 1] ?? 0;
      writer.uint(2 * ((pairs[at] ?? 0) - (at ? (pairs[at - 2] ?? 0) : 0)) + (inBucket > 1 ? 1 : 0));
      if (inBucket > 1) writer.uint(inBucket);
    }
  }

  override merge(row: number, reader: ByteReader): void {
    const { sums, counts } = this;
    const total = reader.uint();
    const sum = reader.uint();
    sums[row * Slot.Width + Slot.Count] = (sums[row * Slot.Width + Slot.Count] ?? 0) + total;
    sums[row * Slot.Width + Slot.Sum] = (sums[row * Slot.Width + Slot.Sum] ?? 0) + sum;
    if (total === 1) return counts?.add(row, this.buckets.bucketOf(sum), 1);
    for (let left = total, bucket = 0; left > 0;) {
      const head = reader.uint();
      const count = head & 1 ? reader.uint() : 1;
      bucket += head >> 1;
      counts?.add(row, bucket, count);
      left -= count;
    }
  }

  figures(row: number): DistributionFigures {
    const { buckets } = this;
    const count = this.sum(row, Slot.Count);
    const mean = count ? this.sum(row, Slot.Sum) / count / buckets.scale : null;
    const pairs = this.counts?.occupied(row) ?? [];
    const percentile = (percent: number): number | null =>
      count <= 1 ? mean : buckets.middleOf(bucketAtRank(pairs, rankOf(percent, count)));
    const good = countUpTo(pairs, buckets.lastGood);
    const notPoor = countUpTo(pairs, buckets.lastNotPoor);
    const judged = rankOf(75, count);
    const rating: Rating = good >= judged ? 'GOOD' : notPoor >= judged ? 'NEEDS_IMPROVEMENT' : 'POOR';
    return {
      count,
      mean,
      p50: percentile(50),
      p75: percentile(75),
      p95: percentile(95),
      good,
      needsImprovement: notPoor - good,
      poor: count - notPoor,
      slow: count - good,
      rating: count ? rating : null,
    };
  }

  /** Ranking asks for every row's count, which needs no buckets. */
  override figure(row: number, name: string): number | null {
    return name === 'count' ? this.sum(row, Slot.Count) : super.figure(row, name);
  }

  histogram(row: number): HistogramBin[] {
    const pairs = this.counts?.occupied(row) ?? [];
    let [from, before] = [0, 0];
    const bins = this.buckets.binEnds.map((end): HistogramBin => {
      const [to, upTo] = [this.buckets.upperEdgeOf(end), countUpTo(pairs, end)];
      const bin = { from, to, count: upTo - before };
      [from, before] = [to, upTo];
      return bin;
    });
    return [...bins, { from, to: null, count: this.sum(row, Slot.Count) - before }];
  }
}
