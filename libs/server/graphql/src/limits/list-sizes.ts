import { DAY_MS, GOAL_LIMITS, type Interval, REPORT_LIMITS } from '@tidemark/dto';
import { getNamedType, getNullableType, isListType } from 'graphql';
import type { ComplexityEstimatorArgs } from 'graphql-query-complexity';

/** What a report spans when it names no start. */
export const USUAL_DAYS = 30;

const USUAL_ROWS = 10;
const ROWS_BY_TYPE: Record<string, number> = { GoalReport: GOAL_LIMITS.savedPerSite, HistogramBin: 26 };

/** The days that a `report` field asks for, give or take one for the zone. A range past the limit gets its own error. */
export function daysOf({ type, field, args }: ComplexityEstimatorArgs): number {
  const { start, end } = args as { start?: number | null; end?: number | null };
  if (type.name !== 'Query' || field.name !== 'report' || typeof start !== 'number') return USUAL_DAYS;
  const days = (end ?? Math.floor(Date.now() / DAY_MS)) - start + 1;
  return days > REPORT_LIMITS.days + 1 ? USUAL_DAYS : days;
}

function bucketsOf(interval: Interval, days: number): number {
  const hours = 24 * Math.min(days, REPORT_LIMITS.hourlyDays);
  return Math.ceil({ HOUR: hours, DAY: days, WEEK: days / 7, MONTH: days / 30 }[interval]);
}

/** How many values a field is reckoned to give, in a report of this many days. */
export function rowsOf({ field, args }: ComplexityEstimatorArgs, days: number): number {
  if (!isListType(getNullableType(field.type))) return 1;
  if (typeof args.limit === 'number') return Math.min(Math.max(args.limit, 1), REPORT_LIMITS.rows);
  if ('interval' in args) return bucketsOf(args.interval as Interval, days);
  return ROWS_BY_TYPE[getNamedType(field.type).name] ?? USUAL_ROWS;
}
