import { inject } from '@angular/core';
import type { Plot } from '@tidemark/charts';
import { type Setting, View } from '../view/view';
import type { Metric } from './metrics';

/** What a `tm-trend-board` offers, and what is chosen. */
export interface TrendSettings<Name extends string> {
  metrics: Record<Name, Metric>;
  metric: Setting<Name>;
  second: Setting<Name | 'none'>;
  kind: Setting<Plot['kind']>;
}

export function trendSettings<Name extends string>(
  metrics: Record<Name, Metric>,
  usual: NoInfer<Name>,
  usualKind: Plot['kind'] = 'line',
): TrendSettings<Name> {
  const view = inject(View);
  const labels = (write: (label: string) => string): Record<Name, string> =>
    Object.fromEntries(Object.entries<Metric>(metrics).map(([name, { label }]) => [name, write(label)])) as Record<
      Name,
      string
    >;
  return {
    metrics,
    metric: view.setting(
      'metric',
      labels((label) => label),
      usual,
    ),
    second: view.setting<Name | 'none'>(
      'second',
      { none: 'No second metric', ...labels((label) => `With ${label.toLowerCase()}`) },
      'none',
    ),
    kind: view.setting('chart', { line: 'Line', bar: 'Bars' }, usualKind),
  };
}
