import type { Measure } from './measures';

/** The most rows that a ranking of landing pages or error groups has. */
export const MAX_FINDINGS = 100;

/** A 95% confidence interval. */
export interface Bounds {
  low: number;
  high: number;
}

export interface Cohort {
  sessions: number;
  bounceRate: number | null;
  bounceBounds: Bounds | null;
  conversions: number | null;
  conversionRate: number | null;
  conversionBounds: Bounds | null;
}

/** In the order in which they rank. */
export const VERDICTS = ['CLEAR', 'UNCLEAR', 'TOO_FEW_SESSIONS'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** How sessions that met a problem fared, beside like sessions that did not. The nulls go with TOO_FEW_SESSIONS. */
export interface Estimate {
  verdict: Verdict;
  affected: number;
  compared: number;
  rate: number | null;
  expectedRate: number | null;
  gain: number | null;
  gainBounds: Bounds | null;
}

/** About either a landing page and a measure, or an error group. */
export interface Finding {
  page?: string;
  measure?: Measure;
  errorGroup?: string;
  message?: string;
  estimate: Estimate;
}

export interface SpeedCohorts {
  good: Cohort;
  needsImprovement: Cohort;
  poor: Cohort;
  estimate: Estimate;
}

export interface Impact {
  speed: Record<Measure, SpeedCohorts>;
  withError: Cohort;
  withoutError: Cohort;
  errorEstimate: Estimate;
  /** Under `any`, each page comes once, with the measure that has the surest gain. */
  landingPages: Record<Measure | 'any', Finding[]>;
  errorGroups: Finding[];
  /** The clear ones of both kinds. */
  findings: Finding[];
}
