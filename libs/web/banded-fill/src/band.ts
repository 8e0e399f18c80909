import type { ChartMeta, Scale } from 'chart.js';
import type { BandLook } from './options';

/** What all three forms come down to: a look that holds from one value of an axis to the next band's. */
export interface Band extends BandLook {
  from: number;
  /** The drawn point at which the band starts. Without one, or with 0, it starts at `from` alone. */
  offset?: number;
}

/** A band as drawn: its two ends along the axis, in whole device pixels, the lower first. */
export type Span = [start: number, end: number, look: BandLook];

/** A point's values, or its pixels, by axis. */
export type Position = Record<string, number>;

export type CartesianMeta = ChartMeta & Record<'xScale' | 'yScale' | 'iScale' | 'vScale', Scale>;

/** The last band that `hasBegun`, by binary search. The first band has no beginning. */
export function findBand(bands: Band[], hasBegun: (band: Required<Band>) => boolean): Band | undefined {
  let low = 0;
  for (let high = bands.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (hasBegun(bands[middle] as Required<Band>)) low = middle;
    else high = middle;
  }
  return bands[low];
}
