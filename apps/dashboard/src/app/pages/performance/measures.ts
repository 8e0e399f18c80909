import { type Measure, rate, type Rating, THRESHOLDS } from '@tidemark/dto';
import { type Cell, numbers, type Tone, type Unit } from '@tidemark/ui';
import type { Measure as ApiMeasure } from '../../../generated/graphql';
import type { Metric } from '../../reports/metrics';

export const STATISTICS = { p50: 'p50', p75: 'p75', p95: 'p95', mean: 'Mean' } as const;
export type Statistic = keyof typeof STATISTICS;

const STATISTIC_NAMES: Record<Statistic, string> = {
  p50: 'the median',
  p75: 'the 75th percentile',
  p95: 'the 95th percentile',
  mean: 'the mean',
};

export const MEASURE_TERMS: Record<Measure, { label: string; inApi: ApiMeasure; meaning: string }> = {
  loadTime: { label: 'Load time', inApi: 'LOAD_TIME', meaning: "The time until the page's load event ended." },
  ttfb: { label: 'TTFB', inApi: 'TTFB', meaning: "Time to first byte: until the server's answer began to arrive." },
  fcp: { label: 'FCP', inApi: 'FCP', meaning: 'First contentful paint: until the first text or image showed.' },
  lcp: { label: 'LCP', inApi: 'LCP', meaning: 'Largest contentful paint: until the main text or image showed.' },
  inp: {
    label: 'INP',
    inApi: 'INP',
    meaning: 'Interaction to next paint: how long the slowest clicks and keys took to show.',
  },
  cls: { label: 'CLS', inApi: 'CLS', meaning: 'Cumulative layout shift: how much the page moved by itself.' },
};

export const RATING_TERMS: Record<Rating, { label: string; tone: Tone }> = {
  GOOD: { label: 'Good', tone: 'good' },
  NEEDS_IMPROVEMENT: { label: 'Fair', tone: 'fair' },
  POOR: { label: 'Poor', tone: 'poor' },
};

export const unitOf = (measure: Measure): Unit => (measure === 'cls' ? 'score' : 'milliseconds');

export function metricOf(measure: Measure, statistic: Statistic): Metric {
  const [{ label, meaning }, thresholds, unit] = [MEASURE_TERMS[measure], THRESHOLDS[measure], unitOf(measure)];
  const limits = `Good up to ${numbers.short(thresholds.good, unit)}, poor above ${numbers.short(thresholds.poor, unit)}.`;
  return {
    label: `${label}, ${statistic}`,
    definition: `${meaning} ${limits} This is ${STATISTIC_NAMES[statistic]}.`,
    lowerIsBetter: true,
    thresholds,
    unit,
  };
}

/** A value, marked with where it lies between the measure's thresholds. */
export function ratedCell(measure: Measure, value: number | null): Cell {
  return { value, rating: value === null ? undefined : RATING_TERMS[rate(measure, value)] };
}
