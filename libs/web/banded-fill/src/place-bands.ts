import type { Scale } from 'chart.js';
import type { Band, Span } from './band';

/**
 * Finds the device pixels of each band that is in view. The outer bands reach the ends of the canvas.
 * `lagOf` tells how far a band's first point still is from its place, in CSS pixels.
 */
export function placeBands(bands: Band[], scale: Scale, lagOf: (band: Band) => number): Span[] {
  const { canvas, currentDevicePixelRatio: ratio } = scale.chart;
  const size = scale.isHorizontal() ? canvas.width : canvas.height;
  const isReversed = scale.getPixelForValue(scale.min) > scale.getPixelForValue(scale.max);
  const isDescending = (bands[0] as Band).from > (bands.at(-1) as Band).from;
  const origin = isReversed === isDescending ? 0 : size;
  const spans: Span[] = [];
  let from = origin;
  bands.forEach((band, index) => {
    const next = bands[index + 1];
    const pixel = next ? Math.round((scale.getPixelForValue(next.from) + lagOf(next)) * ratio) : size - origin;
    // A logarithmic axis has no pixel for an edge below zero.
    const to = isNaN(pixel) ? from : Math.min(Math.max(pixel, 0), size);
    if (from !== to) spans.push([Math.min(from, to), Math.max(from, to), band]);
    from = to;
  });
  return spans;
}
