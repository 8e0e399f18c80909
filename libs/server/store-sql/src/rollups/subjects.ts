import { MEASURES } from '@tidemark/dto';
import { type Dimension, DIMENSIONS, type MetricName, type TextField } from '@tidemark/query';

/** What one rollup of a period is about. */
export interface Subject {
  metric: MetricName;
  grouping: Dimension | TextField | 'total';
}

export const nameOfSubject = ({ metric, grouping }: Subject): string => `${metric}:${grouping}`;

/**
 * How much of a period is rolled up. Histograms for every dimension would take more room than the sessions that they
 * come from, so a day gets the rarely asked ones only when retention is about to delete its sessions.
 */
export const RollupLevel = { stale: 0, usual: 1, complete: 2 } as const;
export type RollupLevel = (typeof RollupLevel)[keyof typeof RollupLevel];

const SPEED: MetricName[] = ['samples', ...MEASURES];
const GROUPINGS = ['total', ...DIMENSIONS] as const;
const USUAL_FOR_SPEED: readonly string[] = ['total', 'PAGE', 'COUNTRY', 'DEVICE'];

const cross = (metrics: MetricName[], groupings: readonly Subject['grouping'][]): Subject[] =>
  groupings.flatMap((grouping) => metrics.map((metric) => ({ metric, grouping })));

/**
 * A missing rollup reads as an empty one. Periods record their dimensions, so a new dimension is safe. Any other new
 * subject needs a migration that marks open periods as stale, and closed days will never have it.
 */
const SUBJECTS: Subject[] = [
  ...cross(['traffic', 'errors', ...SPEED], GROUPINGS),
  ...cross(['errors'], ['errorGroup']),
  ...cross(['events'], ['total', 'eventName']),
];

const isUsual = ({ metric, grouping }: Subject): boolean =>
  !SPEED.includes(metric) || USUAL_FOR_SPEED.includes(grouping);

const LEVELS = new Map(
  SUBJECTS.map((subject) => [nameOfSubject(subject), isUsual(subject) ? RollupLevel.usual : RollupLevel.complete]),
);

/** The level from which a period has this rollup, or Infinity if none ever does. */
export const levelOf = (subject: Subject): number => LEVELS.get(nameOfSubject(subject)) ?? Infinity;

export const subjectsAt = (level: RollupLevel): Subject[] => SUBJECTS.filter((subject) => levelOf(subject) <= level);
