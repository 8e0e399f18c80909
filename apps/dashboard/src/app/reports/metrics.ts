import type { Errors, Thresholds, Traffic } from '@tidemark/dto';
import type { Unit } from '@tidemark/ui';

/** A figure that a card, a chart or a column can show. */
export interface Metric {
  label: string;
  unit: Unit;
  definition: string;
  lowerIsBetter?: boolean;
  /** Fills its chart in bands of good, fair and poor. */
  thresholds?: Thresholds;
}

export const TRAFFIC_METRICS = {
  visitors: {
    label: 'Visitors',
    unit: 'count',
    definition: 'People who viewed a page, counted once a day. Nobody is followed from one day to the next.',
  },
  pageviews: { label: 'Pageviews', unit: 'count', definition: 'Pages viewed, repeats included.' },
  sessions: {
    label: 'Sessions',
    unit: 'count',
    definition: "Visits with a pageview. One ends after 30 minutes without an event, or at the site's midnight.",
  },
  bounceRate: {
    label: 'Bounce rate',
    unit: 'percent',
    definition: 'The share of sessions with exactly one pageview.',
    lowerIsBetter: true,
  },
  avgDuration: {
    label: 'Duration',
    unit: 'seconds',
    definition: "The mean time from a session's first event to its last.",
  },
  avgPages: { label: 'Pages per session', unit: 'decimal', definition: 'The mean number of pageviews in a session.' },
} satisfies Record<keyof Traffic, Metric>;

export const ERROR_METRICS = {
  occurrences: {
    label: 'Occurrences',
    unit: 'count',
    definition: 'Uncaught JavaScript errors and rejections, repeats included.',
    lowerIsBetter: true,
  },
  sessions: {
    label: 'Affected sessions',
    unit: 'count',
    definition: 'Sessions that met at least one error.',
    lowerIsBetter: true,
  },
} satisfies Record<keyof Errors, Metric>;
