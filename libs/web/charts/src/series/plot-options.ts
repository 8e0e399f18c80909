import { numbers } from '@tidemark/ui';
import type { ChartOptions } from 'chart.js';
import { ANIMATION, type ChartLook } from '../chart-theme';
import type { PlotType } from './datasets';
import type { Plot, Series } from './plot';
import { kindOf, MAX_POINTS } from './plot-look';

type Axis = NonNullable<NonNullable<ChartOptions<PlotType>['scales']>[string]>;

const MAX_VALUE_TICKS = 7;
const PIXELS_PER_CHARACTER = 7;
/** Narrow charts set their ticks closer, or they would have only two. */
const tickGap = (chartWidth: number): number => Math.min(36, chartWidth / 24);
/** Steps that read well on a clock. */
const SECOND_STEPS = [1, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600];

/** So that ticks fall on the same hours each day. */
const clockStep = (hours: number): number =>
  [1, 2, 3, 6, 12].find((step) => step >= hours) ?? 24 * Math.ceil(hours / 24);

function slotAxis(plot: Plot): Axis {
  const { slots, axisTitle } = plot;
  const padding = kindOf(plot) === 'bar' || slots.length === 1 ? 0.5 : 0;
  const tickWidth = PIXELS_PER_CHARACTER * Math.max(...slots.slice(0, 50).map(({ tick }) => tick.length));
  return {
    // Chart.js decimates only along a linear or time axis, so slots are numbered.
    type: 'linear',
    min: -padding,
    max: slots.length - 1 + padding,
    offset: false,
    grid: { display: false },
    border: { display: false },
    title: { display: !!axisTitle, text: axisTitle },
    ticks: {
      autoSkip: false,
      maxRotation: 0,

      callback: (index) => slots[Number(index)]?.tick,
    },
    afterBuildTicks(scale) {
      const { width } = scale.chart;
      const leastStep = Math.ceil(slots.length / Math.max(2, Math.floor((width - 60) / (tickWidth + tickGap(width)))));
      const step = plot.slotName === 'Hour' ? clockStep(leastStep) : leastStep;
      scale.ticks = Array.from({ length: Math.ceil(slots.length / step) }, (_, index) => ({ value: index * step }));
    },
  };
}

function valueAxis(plot: Plot, { name, unit, thresholds, role }: Series, { color }: ChartLook): Axis {
  const isMain = role === 'main';
  const sharing = plot.series.filter((series) => (series.role === 'second') !== isMain);
  const top = sharing.flatMap(({ values }) => values).reduce<number>((max, value) => Math.max(max, value ?? 0), 0);
  return {
    type: (isMain && plot.scale) || 'linear',
    position: isMain ? 'left' : 'right',
    beginAtZero: true,
    anchor: unit === 'score' ? 0.1 : 1000,
    // The first threshold stays in view, to show how much room is left.
    suggestedMax: thresholds && thresholds.good * 1.15,
    grid: { drawOnChartArea: isMain, drawTicks: false, color: color('line') },
    border: { display: false },
    title: { display: true, text: name, color: color('muted'), padding: 2 },
    ticks: {
      padding: 8,
      color: color('muted'),
      maxTicksLimit: plot.scale === 'log2' ? undefined : MAX_VALUE_TICKS,
      precision: unit === 'score' || unit === 'decimal' ? 2 : 0,
      stepSize: unit === 'seconds' ? SECOND_STEPS.find((step) => top / step < MAX_VALUE_TICKS - 1) : undefined,
      callback: (value) => numbers.short(Number(value), unit),
    },
  } as Axis;
}

export function optionsOf(plot: Plot, look: ChartLook): ChartOptions<PlotType> {
  const [main] = plot.series;
  const second = plot.series.find(({ role }) => role === 'second');
  return {
    maintainAspectRatio: false,
    parsing: false,
    normalized: true,
    // The hover is HTML on top of the canvas, so moving the pointer paints nothing.
    events: [],
    animation: look.animates && plot.slots.length <= MAX_POINTS && ANIMATION,
    layout: { padding: { top: 4 }, autoPadding: false },
    plugins: { decimation: { enabled: true, algorithm: 'lttb', threshold: MAX_POINTS, samples: MAX_POINTS / 2 } },
    scales: {
      x: slotAxis(plot),
      ...(main && { y: valueAxis(plot, main, look) }),
      ...(second && { y2: valueAxis(plot, second, look) }),
    },
  };
}
