import type { Rating } from './measures';

export const DIMENSIONS = [
  'PAGE',
  'ENTRY_PAGE',
  'EXIT_PAGE',
  'REFERRER',
  'SOURCE',
  'CHANNEL',
  'UTM_SOURCE',
  'UTM_MEDIUM',
  'UTM_CAMPAIGN',
  'COUNTRY',
  'BROWSER',
  'OS',
  'DEVICE',
] as const;
export type Dimension = (typeof DIMENSIONS)[number];

export const OPERATORS = ['IS', 'IS_NOT', 'CONTAINS', 'NOT_CONTAINS'] as const;
export type Operator = (typeof OPERATORS)[number];

export const INTERVALS = ['HOUR', 'DAY', 'WEEK', 'MONTH'] as const;
export type Interval = (typeof INTERVALS)[number];

/** A session may reach many goals, so GOAL can filter but cannot be the rows of a breakdown. */
export type FilterDimension = Dimension | 'GOAL';

export interface Filter {
  dimension: FilterDimension;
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
