import type { Plot, Slot } from '@tidemark/charts';
import { type HistogramBin, type Measure, rate } from '@tidemark/dto';
import { numbers, type Unit } from '@tidemark/ui';
import { MEASURE_TERMS, RATING_TERMS, unitOf } from './measures';

function slotOf({ from, to }: HistogramBin, index: number, unit: Unit): Slot {
  const [low, high] = [numbers.short(from, unit), numbers.short(to ?? 0, unit)];
  if (to === null) return { key: index, label: `Over ${low}`, tick: `>${low}` };
  return { key: index, label: index ? `${low} to ${high}` : `Up to ${high}`, tick: high };
}

export function histogramOf(measure: Measure, bins: readonly HistogramBin[]): Plot {
  const { label } = MEASURE_TERMS[measure];
  const values = bins.map(({ count }) => count);
  return {
    kind: 'bar',
    slotName: label,
    axisTitle: `${label}, up to`,
    slots: bins.map((bin, index) => slotOf(bin, index, unitOf(measure))),
    series: [
      {
        name: 'Samples',
        role: 'main',
        unit: 'count',
        values,
        total: values.reduce((sum, count) => sum + count, 0),
        // The thresholds lie on edges, so a bin's end rates all of it.
        color: bins.map(({ to }) => `${RATING_TERMS[rate(measure, to ?? Infinity)].tone}-fill`),
      },
    ],
  };
}
