import type { FillTarget, LineOptions, Scale } from 'chart.js';
import type { FadeLine } from './strip';

type Fill = LineOptions['fill'];

const targetOf = (fill: Fill): FillTarget => (fill as { target?: FillTarget } | null)?.target ?? (fill as FillTarget);

/** Centred on the baseline that the Filler plugin picks, and long enough to reach both ends of the value axis. */
export function fadeLineOf(fill: Fill, scale: Scale): FadeLine {
  const target = targetOf(fill);
  const { value = scale.getBaseValue() } = target as { value?: number };
  const base = target === 'start' ? scale.bottom : target === 'end' ? scale.top : scale.getPixelForValue(value);
  const reach = Math.max(...[0, 1].map((end) => Math.abs(scale.getPixelForDecimal(end) - base)));
  const ratio = scale.chart.currentDevicePixelRatio;
  const from = (base - reach) * ratio || 0;
  const to = (base + reach) * ratio || 0;
  return scale.isHorizontal() ? [from, 0, to, 0] : [0, from, 0, to];
}

/** The Filler plugin's `'stack'` sees only datasets of the type `line`, so name the line below by its index. */
export function withStackTarget(fill: Fill, scale: Scale, datasetIndex: number): Fill {
  if (targetOf(fill) !== 'stack') return fill;
  const lines = scale.getMatchingVisibleMetas().filter((meta) => meta.dataset);
  return lines[lines.findIndex((meta) => meta.index === datasetIndex) - 1]?.index ?? 'start';
}
