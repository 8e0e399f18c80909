import type { Rating } from './measures';

export const OPERATORS = ['IS', 'IS_NOT', 'CONTAINS', 'NOT_CONTAINS'] as const;
export type Operator = (typeof OPERATORS)[number];

export const INTERVALS = ['HOUR', 'DAY', 'WEEK', 'MONTH'] as const;
export type Interval = (typeof INTERVALS)[number];

/** The server has the dimensions in its registry, and the dashboard gets them from the schema. */
export interface Filter<Dimension extends string> {
  dimension: Dimension;
  operator: Operator;
  /** Any of these. A null stands for none or unknown. */
  values: (string | null)[];
}

export interface Traffic {
  visitors: number;
  sessions: number;
  pageviews: number;
  bounceRate: number | null;
  avgDuration: number | null;
  avgPages: number | null;
}

/** The samples above `from`, up to and including `to`. The first bin includes zero; the last has no end. */
export interface HistogramBin {
  from: number;
  to: number | null;
  count: number;
}

export interface Distribution {
  count: number;
  mean: number | null;
  p50: number | null;
  p75: number | null;
  p95: number | null;
  good: number;
  needsImprovement: number;
  poor: number;
  rating: Rating | null;
}

export interface Errors {
  occurrences: number;
  sessions: number;
}
