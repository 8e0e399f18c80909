import type {
  Conversions,
  Distribution,
  Errors,
  EventCounts,
  EventType,
  HistogramBin,
  LcpPhases,
  Measure,
  Traffic,
} from '@tidemark/dto';

export interface ConversionFigures extends Conversions {
  /** The sessions with one pageview. */
  bounces: number;
}

export interface ErrorFigures extends Errors {
  firstSeen: number | null;
  lastSeen: number | null;
}

export interface DistributionFigures extends Distribution {
  /** The samples that were not good. */
  slow: number;
  histogram?: HistogramBin[];
}

/** The mean of each phase, or zeros without samples. */
export type PhaseFigures = LcpPhases & { samples: number };

/** What each metric comes to. */
export interface Figures extends Record<Measure, DistributionFigures> {
  traffic: Traffic;
  conversions: ConversionFigures;
  errors: ErrorFigures;
  events: EventCounts;
  samples: { count: number };
  lcpPhases: PhaseFigures;
}

export type MetricName = keyof Figures;

/** The type of event that each metric is worked out from. */
export const METRIC_EVENTS: Readonly<Record<MetricName, EventType>> = {
  traffic: 'pageview',
  conversions: 'pageview',
  errors: 'error',
  events: 'custom',
  samples: 'performance',
  lcpPhases: 'performance',
  loadTime: 'performance',
  ttfb: 'performance',
  fcp: 'performance',
  lcp: 'performance',
  inp: 'performance',
  cls: 'performance',
};

/** One number of a row, such as the 75th percentile of its LCP. */
export type FigureName = { [Name in MetricName]: readonly [Name, keyof Figures[Name] & string] }[MetricName];
