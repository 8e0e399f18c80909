import type { ValueBands } from '@tidemark/banded-fill';
import type { ChartDataset, ScriptableLineSegmentContext } from 'chart.js';
import type { ChartLook } from '../chart-theme';
import type { Plot, Series } from './plot';
import { colorOf, fillOf, kindOf, type Mark, markOf, MAX_POINTS, RATING_KEYS } from './plot-look';

export type PlotType = 'bandedLine' | 'bar';
export type PlotPoints = { x: number; y: number | null }[];
export type PlotDataset = ChartDataset<PlotType, PlotPoints>;

/** Weekends cover whole slots. The unfinished band is the stretch of line that leads to its slot. */
function markBands(plot: Plot, series: Series, { color }: ChartLook): ValueBands {
  const runs: { start: number; mark: Mark }[] = [];
  for (const [index, slot] of plot.slots.entries()) {
    const mark = markOf(plot, slot);
    if (mark === runs.at(-1)?.mark) continue;
    const start = index - (mark === 'unfinished' ? 1 : 0.5);
    runs.push({ start, mark });
    if (mark === 'unfinished') break;
  }
  return {
    axis: 'x',
    edges: runs.slice(1).map(({ start }) => start),
    colors: runs.map(({ mark }) => fillOf(plot, series, mark)).map((fill) => color(fill.color, fill.opacity)),
    fade: runs.map(({ mark }) => mark === 'plain'),
  };
}

function barsOf(plot: Plot, series: Series, { color }: ChartLook): Omit<ChartDataset<'bar'>, 'data'> {
  const colors = plot.slots.map((slot, index) => {
    const fill = fillOf(plot, series, markOf(plot, slot));
    return color(slot.unfinished ? fill.color : colorOf(series, index), fill.opacity);
  });
  return {
    type: 'bar',
    backgroundColor: colors,
    borderRadius: 3,
    categoryPercentage: 1,
    barPercentage: 0.78,
    maxBarThickness: 56,
  };
}

function lineOf(plot: Plot, series: Series, look: ChartLook): Omit<ChartDataset<'bandedLine'>, 'data'> {
  const { role, thresholds, values } = series;
  const isDense = plot.slots.length > MAX_POINTS;
  const isAlone = (index: number): boolean => (values[index - 1] ?? values[index + 1] ?? null) === null;
  const ownColor = look.color(colorOf(series));
  const line = {
    type: 'bandedLine',
    fill: role === 'main' && 'origin',
    borderColor: ownColor,
    backgroundColor: ownColor,
    borderWidth: role === 'comparison' || isDense ? 1.25 : 2,
    borderDash: role === 'comparison' ? [4, 4] : [],
    borderJoinStyle: 'round',
    // A value between two gaps has no line to show it.
    pointRadius: isDense ? 0 : values.map((_, index) => (isAlone(index) ? 2.5 : 0)),
    spanGaps: isDense,
    clip: 4,
  } as const;
  if (role !== 'main') return line;
  if (thresholds) {
    const [colors, labels] = [RATING_KEYS.map(({ color }) => look.color(color)), RATING_KEYS.map(({ label }) => label)];
    return {
      ...line,
      bands: { axis: 'y', edges: [thresholds.good, thresholds.poor], colors, labels },
      bandStyle: { stroke: true, points: true, opacity: 0.2, thresholdColor: look.color('muted') },
    };
  }
  const borderDash = ({ p1DataIndex }: ScriptableLineSegmentContext): number[] | undefined =>
    plot.slots[p1DataIndex]?.unfinished ? [3, 4] : undefined;
  return { ...line, bands: markBands(plot, series, look), ...(!isDense && { segment: { borderDash } }) };
}

export function datasetOf(plot: Plot, series: Series, look: ChartLook): PlotDataset {
  const isBar = series.role === 'main' && kindOf(plot) === 'bar';
  return {
    ...(isBar ? barsOf(plot, series, look) : lineOf(plot, series, look)),
    label: series.name,
    data: series.values.slice(0, plot.slots.length).map((y, x) => ({ x, y })),
    yAxisID: series.role === 'second' ? 'y2' : 'y',
    // Lower orders are drawn on top.
    order: series.role === 'second' ? 0 : isBar ? 2 : 1,
  };
}
