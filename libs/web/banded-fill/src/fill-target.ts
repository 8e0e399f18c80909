import type { Scale } from 'chart.js';
import type { FadeLine } from './strip';

/** The `fill` option is a target, or an object that holds one. */
const targetOf = (fill: unknown): unknown => (fill as { target?: unknown } | null)?.target ?? fill;

/** Centred on the baseline that the Filler plugin picks, and long enough to reach both ends of the value axis. */
export function fadeLineOf(fill: unknown, scale: Scale): FadeLine {
  const { left, top, right, bottom } = scale;
  const alongX = scale.isHorizontal();
  const target = targetOf(fill);
  const value = (target as { value?: number } | null)?.value ?? scale.getBaseValue();
  const base = target === 'start' ? bottom : target === 'end' ? top : scale.getPixelForValue(value) || 0;
  const reach = Math.max(base - (alongX ? left : top), (alongX ? right : bottom) - base);
  const line = alongX ? [base - reach, 0, base + reach, 0] : [0, base - reach, 0, base + reach];
  return line.map((pixel) => pixel * scale.chart.currentDevicePixelRatio) as FadeLine;
}

/** The Filler plugin's `'stack'` sees only datasets of the type `line`, so name the line below by its index. */
export function withStackTarget(fill: unknown, scale: Scale, datasetIndex: number): unknown {
  if (targetOf(fill) !== 'stack') return fill;
  let below: number | string = 'start';
  for (const { index, dataset } of scale.getMatchingVisibleMetas()) {
    if (index === datasetIndex) break;
    if (dataset) below = index;
  }
  return below;
}
