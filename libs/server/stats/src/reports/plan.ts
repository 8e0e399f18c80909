import { Calendar, endOfMonth, startOfMonth } from '@tidemark/calendar';
import type { Period } from '../rollups/periods';
import { levelOf, type Subject } from '../rollups/subjects';
import type { MetricName } from '../tallies/metrics';
import type { Question, Scope } from './question';

/** Where one table gets its sums. Each day with data is in exactly one of the three. */
export interface Plan {
  subject: Subject;
  /** First days of months whose rollups are read. */
  months: number[];
  /** Days whose rollups are read. */
  days: number[];
  /** Days whose sessions are scanned. */
  scans: number[];
}

/** The coarsest rollups that can answer the question. */
function coarsestGrain(scope: Scope, { shape, errorGroup, step }: Question): 'month' | 'day' | 'none' {
  if (scope.filters.length > 0 || scope.since !== undefined || errorGroup || step) return 'none';
  if (shape.kind !== 'series' || shape.interval === 'MONTH') return 'month';
  return shape.interval === 'DAY' || shape.interval === 'WEEK' ? 'day' : 'none';
}

/** `periods` are the days and months that begin within the scope. */
export function plan(scope: Scope, question: Question, metric: MetricName, periods: Period[]): Plan {
  const subject: Subject = { metric, grouping: question.shape.kind === 'breakdown' ? question.shape.by : 'total' };
  const grain = coarsestGrain(scope, question);
  const needed = levelOf(subject);
  const cutDay = scope.until === undefined ? Infinity : Calendar.of(scope.timezone).dayOf(scope.until);
  const lastWholeDay = Math.min(scope.end, cutDay - 1);

  const months = periods
    .filter((period) => period.grain === 'month' && grain === 'month' && period.level >= needed)
    .map((period) => period.firstDay)
    .filter((firstDay) => endOfMonth(firstDay) <= lastWholeDay);
  const covered = new Set(months);
  const result: Plan = { subject, months, days: [], scans: [] };
  for (const { grain: periodGrain, firstDay: day, level } of periods) {
    if (periodGrain !== 'day' || day > cutDay || (covered.size > 0 && covered.has(startOfMonth(day)))) continue;
    (grain !== 'none' && level >= needed && day <= lastWholeDay ? result.days : result.scans).push(day);
  }
  return result;
}
