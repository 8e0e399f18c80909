import { type Measure, THRESHOLDS } from '@tidemark/dto';
import { scaleOf } from '@tidemark/query';

/** A bucket's upper edge is at most this many times its lower, so its middle is within 1% of all that is in it. */
const WIDEST_RATIO = 1.02;
const BINS_BETWEEN_THRESHOLDS = 4;
const BINS_BELOW_GOOD = 12;
const BINS_ABOVE_POOR = 8;

/** Bucket numbers are shifted by this, so that the smallest values have positive ones and zero can have 0. */
const GOOD_BUCKET = 2048;
/** Above every value that an event may have. */
const MAX_SCALED = 2 ** 37;
/** Most values are looked up by their highest eight bits, which narrow them down to two neighbouring buckets. */
const CELLS = 25 * 128;

/**
 * DDSketch's logarithmic mapping for one measure, with the ratio chosen so that both thresholds fall on bucket edges.
 * The buckets then give exact counts of good and poor values, and a percentile never lands in the wrong rating.
 */
export class LogBuckets {
  readonly scale: number;
  readonly lastGood = GOOD_BUCKET;
  readonly lastNotPoor: number;
  /** The last bucket of each bin of the histogram that reports show. */
  readonly binEnds: number[];
  /** The buckets of the smallest value above zero, and of the largest. */
  readonly first: number;
  readonly last: number;
  private readonly lowerOfCell = new Int32Array(CELLS);
  /** The last value of each cell that is in its lower bucket. */
  private readonly edgeOfCell = new Int32Array(CELLS);
  private readonly good: number;
  private readonly poor: number;
  private readonly logRatio: number;

  constructor(measure: Measure) {
    this.scale = scaleOf(measure);
    this.good = Math.round(THRESHOLDS[measure].good * this.scale);
    this.poor = Math.round(THRESHOLDS[measure].poor * this.scale);
    const span = Math.log(this.poor / this.good);
    const bucketsPerBin = Math.ceil(span / Math.log(WIDEST_RATIO) / BINS_BETWEEN_THRESHOLDS);
    this.logRatio = span / (bucketsPerBin * BINS_BETWEEN_THRESHOLDS);
    this.lastNotPoor = GOOD_BUCKET + bucketsPerBin * BINS_BETWEEN_THRESHOLDS;
    this.binEnds = Array.from(
      { length: BINS_BELOW_GOOD + BINS_BETWEEN_THRESHOLDS + BINS_ABOVE_POOR + 1 },
      (_, bin) => GOOD_BUCKET + (bin - BINS_BELOW_GOOD) * bucketsPerBin,
    );
    [this.first, this.last] = [this.workOut(1), this.workOut(MAX_SCALED)];
    for (let cell = 0; cell < CELLS; cell++) this.fillCell(cell);
  }

  bucketOf(scaled: number): number {
    if (scaled >= 2 ** 31) return this.workOut(Math.min(scaled, MAX_SCALED));
    const value = scaled | 0;
    const shift = 24 - Math.clz32(value | 0xff);
    const cell = (shift << 7) + (value >> shift);
    return (this.lowerOfCell[cell] ?? 0) + (((this.edgeOfCell[cell] ?? 0) - value) >>> 31);
  }

  /** The definition, which takes several times as long as `bucketOf`. */
  workOut(scaled: number): number {
    if (scaled === 0) return 0;
    const bucket = GOOD_BUCKET + Math.ceil(Math.log(scaled / this.good) / this.logRatio);
    // Rounding in the logarithm must not carry a value across a threshold.
    if (scaled <= this.good) return Math.min(bucket, this.lastGood);
    if (scaled > this.poor) return Math.max(bucket, this.lastNotPoor + 1);
    return Math.min(Math.max(bucket, this.lastGood + 1), this.lastNotPoor);
  }

  /** In the measure's own unit, like `middleOf`. */
  upperEdgeOf(bucket: number): number {
    return Number(((this.good / this.scale) * Math.exp((bucket - GOOD_BUCKET) * this.logRatio)).toPrecision(12));
  }

  middleOf(bucket: number): number {
    if (bucket === 0) return 0;
    const upperEdge = (this.good / this.scale) * Math.exp((bucket - GOOD_BUCKET) * this.logRatio);
    return (2 * upperEdge) / (Math.exp(this.logRatio) + 1);
  }

  private fillCell(cell: number): void {
    const shift = Math.max(0, (cell >> 7) - 1);
    let low = (cell - (shift << 7)) * 2 ** shift;
    let high = low + 2 ** shift - 1;
    const lower = this.workOut(low);
    if (this.workOut(high) === lower) low = high;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.workOut(middle) === lower) low = middle;
      else high = middle - 1;
    }
    this.lowerOfCell[cell] = lower;
    this.edgeOfCell[cell] = low;
  }
}

const byMeasure = new Map<Measure, LogBuckets>();

export function bucketsOf(measure: Measure): LogBuckets {
  const buckets = byMeasure.get(measure) ?? new LogBuckets(measure);
  byMeasure.set(measure, buckets);
  return buckets;
}
