import { type Measure, MEASURES } from '@tidemark/dto';
import { CUSTOM, ERROR, FIELD, PAGEVIEW, PERFORMANCE } from '../sessions/session';
import { ConversionTally } from './conversion-tally';
import { DistributionTally } from './distribution-tally';
import { ErrorTally } from './error-tally';
import { EventTally } from './event-tally';
import { LogBuckets } from './log-buckets';
import { CountTally, PhaseTally } from './sample-tallies';
import type { Tally } from './tally';
import { TrafficTally } from './traffic-tally';

/** Which hits something is worked out from, and how. */
export interface Metric<Kind extends Tally = Tally> {
  hitType: number;
  /** Hits without this field are left out. */
  needsField?: number;
  create: () => Kind;
}

function distributionOf(measure: Measure): Metric<DistributionTally> {
  const field = MEASURES.indexOf(measure);
  const buckets = new LogBuckets(measure);
  return { hitType: PERFORMANCE, needsField: field, create: () => new DistributionTally(field, buckets) };
}

export const METRICS = {
  traffic: { hitType: PAGEVIEW, create: () => new TrafficTally() },
  errors: { hitType: ERROR, create: () => new ErrorTally() },
  events: { hitType: CUSTOM, create: () => new EventTally() },
  // A question's step gives it its goal.
  conversions: { hitType: PAGEVIEW, create: () => new ConversionTally(() => false) },
  samples: { hitType: PERFORMANCE, create: () => new CountTally() },
  lcpPhases: { hitType: PERFORMANCE, needsField: FIELD.firstLcpPhase, create: () => new PhaseTally() },
  loadTime: distributionOf('loadTime'),
  ttfb: distributionOf('ttfb'),
  fcp: distributionOf('fcp'),
  lcp: distributionOf('lcp'),
  inp: distributionOf('inp'),
  cls: distributionOf('cls'),
} satisfies Record<string, Metric>;

export type MetricName = keyof typeof METRICS;

/** What each metric comes to. */
export type Figures = { [Name in MetricName]: ReturnType<ReturnType<(typeof METRICS)[Name]['create']>['figures']> };
