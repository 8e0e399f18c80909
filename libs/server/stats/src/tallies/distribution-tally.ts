import type { Distribution, HistogramBin, Rating } from '@tidemark/dto';
import type { ByteReader, ByteWriter } from '../bytes';
import type { Hit } from '../sessions/session';
import type { LogBuckets } from './log-buckets';
import type { Tally } from './tally';

export interface DistributionFigures extends Distribution {
  /** The samples that were not good. */
  slow: number;
  histogram?: HistogramBin[];
}

const rankOf = (percent: number, count: number): number => Math.ceil((percent * count) / 100);

export class DistributionTally implements Tally<DistributionFigures> {
  private count = 0;
  private sum = 0;
  /** Samples by bucket. A lone sample needs none, since it is the sum; most pages have just one on most days. */
  private counts: Map<number, number> | undefined = undefined;

  constructor(
    private readonly field: number,
    private readonly buckets: LogBuckets,
  ) {}

  add(hit: Hit): void {
    this.addValue(hit.fields[this.field] ?? 0);
  }

  write(writer: ByteWriter): void {
    writer.uint(this.count);
    writer.uint(this.sum);
    if (this.count === 1) return;
    let previous = 0;
    for (const bucket of this.occupied()) {
      const count = this.countIn(bucket);
      writer.uint(2 * (bucket - previous) + (count > 1 ? 1 : 0));
      if (count > 1) writer.uint(count);
      previous = bucket;
    }
  }

  absorb(reader: ByteReader): void {
    const total = reader.uint();
    const sum = reader.uint();
    if (total === 1) return this.addValue(sum);
    const counts = this.spread();
    for (let left = total, bucket = 0; left > 0;) {
      const head = reader.uint();
      const count = head & 1 ? reader.uint() : 1;
      bucket += head >> 1;
      counts.set(bucket, (counts.get(bucket) ?? 0) + count);
      left -= count;
    }
    this.count += total;
    this.sum += sum;
  }

  figures(): DistributionFigures {
    const { count, buckets } = this;
    const mean = count ? this.sum / count / buckets.scale : null;
    const occupied = this.occupied();
    const percentile = (percent: number): number | null => {
      if (count <= 1) return mean;
      let left = rankOf(percent, count);
      return buckets.middleOf(occupied.find((bucket) => (left -= this.countIn(bucket)) <= 0) ?? 0);
    };
    const good = this.countUpTo(buckets.lastGood, occupied);
    const notPoor = this.countUpTo(buckets.lastNotPoor, occupied);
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

  histogram(): HistogramBin[] {
    const occupied = this.occupied();
    let [from, before] = [0, 0];
    const bins = this.buckets.binEnds.map((end): HistogramBin => {
      const [to, upTo] = [this.buckets.upperEdgeOf(end), this.countUpTo(end, occupied)];
      const bin = { from, to, count: upTo - before };
      [from, before] = [to, upTo];
      return bin;
    });
    return [...bins, { from, to: null, count: this.count - before }];
  }

  private addValue(scaled: number): void {
    if (this.count > 0) {
      const counts = this.spread();
      const bucket = this.buckets.bucketOf(scaled);
      counts.set(bucket, (counts.get(bucket) ?? 0) + 1);
    }
    this.count++;
    this.sum += scaled;
  }

  private spread(): Map<number, number> {
    return (this.counts ??= new Map<number, number>(this.count ? [[this.buckets.bucketOf(this.sum), 1]] : []));
  }

  private occupied(): Uint16Array {
    if (this.counts) return Uint16Array.from([...this.counts.keys()]).sort();
    return this.count ? Uint16Array.of(this.buckets.bucketOf(this.sum)) : new Uint16Array(0);
  }

  private countIn(bucket: number): number {
    return this.counts?.get(bucket) ?? 1;
  }

  private countUpTo(last: number, occupied: Uint16Array): number {
    let count = 0;
    for (const bucket of occupied) if (bucket <= last) count += this.countIn(bucket);
    return count;
  }
}
