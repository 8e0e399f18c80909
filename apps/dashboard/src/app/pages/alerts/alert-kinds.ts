import type { AlertKind, AlertNumber } from '@tidemark/dto';
import { Bug, CalendarDays, Gauge, type IconNode, TrendingDown, TrendingUp, VolumeX } from 'lucide';
import type { AlertsQuery, Measure } from '../../../generated/graphql';

export type Alert = AlertsQuery['alerts'][number];

export interface KindLook {
  name: string;
  icon: IconNode;
  purpose: string;
  /** What the kind's numbers mean. */
  labels: Partial<Record<AlertNumber, string>>;
}

export const KINDS: Record<AlertKind, KindLook> = {
  TRAFFIC_SPIKE: {
    name: 'Traffic spike',
    icon: TrendingUp,
    purpose: 'Far more visitors than is usual for this weekday and time.',
    labels: { percent: 'Percent above usual', hours: 'Hours to look back', minimum: 'Minimum visitors' },
  },
  TRAFFIC_DROP: {
    name: 'Traffic drop',
    icon: TrendingDown,
    purpose: 'Far fewer visitors than is usual for this weekday and time.',
    labels: { percent: 'Percent below usual', hours: 'Hours to look back', minimum: 'Minimum usual level' },
  },
  POOR_VITAL: {
    name: 'Slow pages',
    icon: Gauge,
    purpose: 'A Web Vital turns poor at the 75th percentile.',
    labels: { hours: 'Hours to look back', minimum: 'Minimum samples' },
  },
  NEW_ERROR: {
    name: 'New error',
    icon: Bug,
    purpose: 'An error that was never seen before, or a resolved one that is back.',
    labels: { hours: 'Quiet hours until it is over', minimum: 'Minimum occurrences' },
  },
  SILENCE: {
    name: 'Silent site',
    icon: VolumeX,
    purpose: 'No pageviews at all: the site is down, or has lost its tag.',
    labels: { hours: 'Hours without a pageview' },
  },
  WEEKLY_SUMMARY: {
    name: 'Weekly summary',
    icon: CalendarDays,
    purpose: "The past week's traffic, speed and errors, each Monday morning.",
    labels: {},
  },
};

export const MEASURE_NAMES: Record<Measure, string> = {
  LCP: 'Largest contentful paint (LCP)',
  INP: 'Interaction to next paint (INP)',
  CLS: 'Cumulative layout shift (CLS)',
  FCP: 'First contentful paint (FCP)',
  TTFB: 'Time to first byte (TTFB)',
  LOAD_TIME: 'Load time',
};
