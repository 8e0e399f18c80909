import { Calendar, endOfMonth, startOfMonth } from '@tidemark/calendar';
import type { Period } from '../rollups/periods';
import { levelOf, type Subject } from '../rollups/subjects';
import type { MetricName } from '../tallies/metrics';
import type { BreakdownRow } from './filters';
import type { Question, Scope } from './question';

/** Where one table gets its sums. Each day with data is in exactly one of the three. */
export interface Plan {
  subject: Subject;
  /** The only row of the rollups that is wanted. */
  onlyKey: number | undefined;
  /** First days of months whose rollups are read. */
  months: number[];
  /** Days whose rollups are read. */
  days: number[];
  /** Days whose sessions are scanned. */
  scans: number[];
}

/** The coarsest rollups that can answer the question. */
function coarsestGrain(scope: Scope, { shape, errorGroup, step }: Question): 'month' | 'day' | 'none' {
  if (scope.since !== undefined || errorGroup || step) return 'none';
  if (shape.kind !== 'series' || shape.interval === 'MONTH') return 'month';
  return shape.interval === 'DAY' || shape.interval === 'WEEK' ? 'day' : 'none';
}

export const groupingOf = ({ shape }: Question): Subject['grouping'] =>
  shape.kind === 'breakdown' ? shape.by : 'total';

/** What a scope's plans have in common. */
export interface Ground {
  scope: Scope;
  /** The days and months that begin within the scope. */
  periods: Period[];
  soleRow: BreakdownRow | undefined;
}

/** Totals for one country are that country's row in the rollups by country. */
function rowFor(question: Question, { scope, soleRow }: Ground): BreakdownRow | undefined {
  // Closed days refuse every filter alike, or a page would show its cards and fail in its panels.
  const isOpen = scope.start >= (scope.closedBefore ?? -Infinity);
  return isOpen && groupingOf(question) === 'total' ? soleRow : undefined;
}

export function plan(ground: Ground, question: Question, metric: MetricName): Plan {
  const { scope, periods } = ground;
  const row = rowFor(question, ground);
  const subject: Subject = { metric, grouping: row?.dimension ?? groupingOf(question) };
  const grain = scope.filters.length > 0 && !row ? 'none' : coarsestGrain(scope, question);
  const needed = levelOf(subject);
  const cutDay = scope.until === undefined ? Infinity : Calendar.of(scope.timezone).dayOf(scope.until);
  const lastWholeDay = Math.min(scope.end, cutDay - 1);

  const months = periods
    .filter((period) => period.grain === 'month' && grain === 'month' && period.level >= needed)
    .map((period) => period.firstDay)
    .filter((firstDay) => endOfMonth(firstDay) <= lastWholeDay);
  const covered = new Set(months);
  const result: Plan = { subject, onlyKey: row?.key, months, days: [], scans: [] };
  for (const { grain: periodGrain, firstDay: day, level } of periods) {
    if (periodGrain !== 'day' || day > cutDay || (covered.size > 0 && covered.has(startOfMonth(day)))) continue;
    (grain !== 'none' && level >= needed && day <= lastWholeDay ? result.days : result.scans).push(day);
  }
  return result;
}
