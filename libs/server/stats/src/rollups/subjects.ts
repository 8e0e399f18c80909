import { DIMENSIONS, MEASURES } from '@tidemark/dto';
import type { TextGrouping } from '../tallies/groupings';
import type { MetricName } from '../tallies/metrics';

/** What one rollup of a period is about. */
export interface Subject {
  metric: MetricName;
  grouping: TextGrouping | 'total';
}

export const nameOfSubject = ({ metric, grouping }: Subject): string => `${metric}:${grouping}`;

const METRICS: MetricName[] = ['traffic', 'errors', 'samples', ...MEASURES];

/** A missing rollup reads as an empty one, so a new subject needs a migration that marks every period as stale. */
export const SUBJECTS: Subject[] = [
  ...(['total', ...DIMENSIONS] as const).flatMap((grouping) => METRICS.map((metric) => ({ metric, grouping }))),
  { metric: 'errors', grouping: 'errorGroup' },
  { metric: 'events', grouping: 'total' },
  { metric: 'events', grouping: 'eventName' },
];

const NAMES = new Set(SUBJECTS.map(nameOfSubject));

export const isRolledUp = (subject: Subject): boolean => NAMES.has(nameOfSubject(subject));
