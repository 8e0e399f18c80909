import type { LegendKey } from '../chart-images';
import type { Plot, Series, Slot } from './plot';

/** Above this many slots a chart is a decimated line that does not animate. */
export const MAX_POINTS = 1000;
/** Above this many, weekends would be mere stripes. */
const MAX_SLOTS_WITH_WEEKENDS = 200;

const ROLE_COLORS = { main: 'series-1', second: 'series-2', comparison: 'series-4' };

export const RATING_KEYS = [
  { label: 'Good', color: 'good-fill' },
  { label: 'Fair', color: 'fair-fill' },
  { label: 'Poor', color: 'poor-fill' },
] as const satisfies LegendKey[];

export type Mark = 'plain' | 'weekend' | 'unfinished';

export function kindOf({ kind, slots }: Plot): Plot['kind'] {
  return slots.length > MAX_POINTS ? 'line' : kind;
}

export function markOf({ slots }: Plot, { weekend, unfinished }: Slot): Mark {
  if (unfinished) return 'unfinished';
  return weekend && slots.length <= MAX_SLOTS_WITH_WEEKENDS ? 'weekend' : 'plain';
}

/** The colour token of a series, or of one of its values. */
export function colorOf({ color, role, thresholds, values }: Series, index = -1): string {
  const value = values[index] ?? null;
  if (thresholds && value !== null) {
    return RATING_KEYS[value <= thresholds.good ? 0 : value <= thresholds.poor ? 1 : 2].color;
  }
  return (typeof color === 'string' ? color : color?.[index]) ?? ROLE_COLORS[role];
}

/** How the main series is filled where its slots have a mark. */
export function fillOf(plot: Plot, series: Series, mark: Mark): Required<Pick<LegendKey, 'color' | 'opacity'>> {
  const isBar = kindOf(plot) === 'bar';
  if (mark === 'unfinished') return { color: 'series-4', opacity: isBar ? 0.45 : 0.16 };
  if (mark === 'weekend') return { color: colorOf(series), opacity: isBar ? 0.5 : 0.15 };
  return { color: colorOf(series), opacity: isBar ? 0.9 : 0.2 };
}

export function legendOf(plot: Plot): LegendKey[] {
  const [main, ...others] = plot.series;
  if (!main) return [];
  const keyOf = (series: Series): LegendKey => ({
    label: series.name,
    color: colorOf(series),
    shape: series.role === 'comparison' ? 'dashes' : series === main && kindOf(plot) === 'bar' ? 'box' : 'line',
  });
  if (main.thresholds || Array.isArray(main.color)) return [...RATING_KEYS, ...others.map(keyOf)];

  const marks = new Set(plot.slots.map((slot) => markOf(plot, slot)));
  const markKey = (mark: Mark, label: string): LegendKey[] => {
    const { color, opacity } = fillOf(plot, main, mark);
    // A swatch as pale as a large area would vanish.
    return marks.has(mark) ? [{ label, isMark: true, color, opacity: Math.max(opacity, 0.35) }] : [];
  };
  return [...plot.series.map(keyOf), ...markKey('weekend', 'Weekend'), ...markKey('unfinished', 'Unfinished')];
}
