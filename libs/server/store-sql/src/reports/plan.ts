import { Calendar, endOfMonth, startOfMonth } from '@tidemark/calendar';
import { type Dimension, isDimension, isWithinDay, type StoreScope, type TextField } from '@tidemark/query';
import { hasDimension, type Period } from '../periods';
import { levelOf, RollupLevel, type Subject } from '../rollups/subjects';
import type { PanelSpec } from './panel-spec';

/** What a scope's plans have in common. */
export interface PlanContext {
  scope: StoreScope;
  firstOpenDay: number;
  /** The days and months that begin within the scope. Those with events that wait to be sessionized are stale. */
  days: Period[];
  months: Period[];
}

/** The rollups that could answer a panel. */
export interface RollupSource {
  subject: Subject;
  /** The only row of theirs that is wanted. */
  row?: { of: Dimension | TextField; value: string | null };
}

/** Where one panel gets its sums. Each day with data is in exactly one of the three lists. */
export interface Plan {
  source: RollupSource | undefined;
  /** First days of months whose rollups are read. */
  months: number[];
  /** Days whose rollups are read. */
  days: number[];
  /** Days whose sessions are scanned. */
  scans: number[];
}

/** The row of a breakdown that counts just what the filters keep, as Germany's does for a filter on Germany. */
function rowFor({ filters }: StoreScope, { only }: PanelSpec): RollupSource['row'] {
  if (filters.length + (only ? 1 : 0) !== 1) return undefined;
  if (only) return { of: only.field, value: only.value };
  const [filter] = filters;
  return filter?.operator === 'IS' && filter.values.length === 1
    ? { of: filter.dimension, value: filter.values[0] ?? null }
    : undefined;
}

function sourceFor({ scope, firstOpenDay }: PlanContext, spec: PanelSpec): RollupSource | undefined {
  const { metric, keys } = spec;
  const [key] = keys;
  if (scope.since !== undefined || scope.goals.length > 0 || keys.length > 1) return undefined;
  if (typeof key === 'object' && (!('interval' in key) || isWithinDay(key.interval))) return undefined;
  const grouping = typeof key === 'string' ? key : 'total';
  if (scope.filters.length === 0 && !spec.only) return { subject: { metric, grouping } };
  // Closed days refuse every filter alike, or a page would show its cards and fail in its panels.
  const row = grouping === 'total' && scope.start >= firstOpenDay ? rowFor(scope, spec) : undefined;
  return row && { subject: { metric, grouping: row.of }, row };
}

/** The day that the scope ends within, or Infinity. */
export function cutDayOf({ until, timezone }: StoreScope): number {
  return until === undefined ? Infinity : Calendar.of(timezone).dayOf(until);
}

export function plan(context: PlanContext, spec: PanelSpec): Plan {
  const { scope, firstOpenDay } = context;
  const source = sourceFor(context, spec);
  const needed = source ? levelOf(source.subject) : Infinity;
  const grouping = source?.subject.grouping;
  const hasRollup = (period: Period): boolean =>
    // An open day may lose the complete level again while the report runs.
    Math.min(period.level, period.firstDay < firstOpenDay ? RollupLevel.complete : RollupLevel.usual) >= needed &&
    (!isDimension(grouping) || hasDimension(period, grouping));
  const cutDay = cutDayOf(scope);
  const lastWholeDay = Math.min(scope.end, cutDay - 1);
  const [key] = spec.keys;
  const takesMonths = typeof key !== 'object' || ('interval' in key && key.interval === 'MONTH');
  const months = context.months
    .filter((month) => takesMonths && hasRollup(month) && endOfMonth(month.firstDay) <= lastWholeDay)
    .map(({ firstDay }) => firstDay);
  const covered = new Set(months);
  const result: Plan = { source, months, days: [], scans: [] };
  for (const period of context.days) {
    const day = period.firstDay;
    if (day > cutDay || (covered.size > 0 && covered.has(startOfMonth(day)))) continue;
    (day <= lastWholeDay && hasRollup(period) ? result.days : result.scans).push(day);
  }
  return result;
}
