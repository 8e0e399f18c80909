export const MEASURES = ['loadTime', 'ttfb', 'fcp', 'lcp', 'inp', 'cls'] as const;
export type Measure = (typeof MEASURES)[number];

export const RATINGS = ['GOOD', 'NEEDS_IMPROVEMENT', 'POOR'] as const;
export type Rating = (typeof RATINGS)[number];

export interface Thresholds {
  /** The highest value that is good. */
  readonly good: number;
  /** The highest value that is not poor. */
  readonly poor: number;
}

export const THRESHOLDS: Readonly<Record<Measure, Thresholds>> = {
  loadTime: { good: 3000, poor: 6000 },
  ttfb: { good: 800, poor: 1800 },
  fcp: { good: 1800, poor: 3000 },
  lcp: { good: 2500, poor: 4000 },
  inp: { good: 200, poor: 500 },
  cls: { good: 0.1, poor: 0.25 },
};

export function rate(measure: Measure, value: number): Rating {
  const { good, poor } = THRESHOLDS[measure];
  if (value <= good) return 'GOOD';
  return value <= poor ? 'NEEDS_IMPROVEMENT' : 'POOR';
}
