import { addDays, type Day, type Interval, isDay, REPORT_LIMITS, toDayNumber } from '@tidemark/dto';

export const PRESETS = {
  today: 'Today',
  yesterday: 'Yesterday',
  '7d': 'Last 7 days',
  '30d': 'Last 30 days',
  '90d': 'Last 90 days',
  month: 'This month',
  'last-month': 'Last month',
  '12mo': 'Last 12 months',
  all: 'All time',
} as const;
export type Preset = keyof typeof PRESETS;

export const DEFAULT_PRESET: Preset = '30d';
export const EARLIEST_DAY = '1970-01-01';
export const LATEST_DAY = '2999-12-31';

export interface Days {
  start: Day;
  end: Day;
}

/** A preset follows the calendar; a range without one stays where it is. */
export interface Range extends Days {
  preset?: Preset;
}

/** What presets depend on. */
export interface SiteDays {
  today: Day;
  firstDay: Day | null;
  lastDay: Day | null;
}

export const earlier = (a: Day, b: Day): Day => (a < b ? a : b);
export const later = (a: Day, b: Day): Day => (a > b ? a : b);
export const lengthOf = ({ start, end }: Days): number => toDayNumber(end) - toDayNumber(start) + 1;

const monthOf = (day: Day): number => Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) - 1;
const startOfMonth = (month: number): Day =>
  `${Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')}-01`;
const wholeMonths = (first: number, last: number): Days => ({
  start: startOfMonth(first),
  end: addDays(startOfMonth(last + 1), -1),
});

export function presetRange(preset: Preset, { today, firstDay }: SiteDays): Range {
  const month = monthOf(today);
  const since = (start: Day): Days => ({ start, end: today });
  const lastDays = (count: number): Days => since(addDays(today, 1 - count));
  const ranges: Record<Preset, Days> = {
    today: lastDays(1),
    yesterday: { start: addDays(today, -1), end: addDays(today, -1) },
    '7d': lastDays(7),
    '30d': lastDays(30),
    '90d': lastDays(90),
    month: since(startOfMonth(month)),
    'last-month': wholeMonths(month - 1, month - 1),
    '12mo': since(startOfMonth(month - 11)),
    all: since(later(earlier(firstDay ?? today, today), lastDays(REPORT_LIMITS.days).start)),
  };
  return { preset, ...ranges[preset] };
}

/** Why these days cannot be a range, if they cannot. */
export function rangeErrorOf({ start, end }: Days): string | undefined {
  if (!isDay(start) || !isDay(end)) return 'Both ends must be days of the calendar.';
  if (start > end) return 'From must not be after To.';
  if (start < EARLIEST_DAY || end > LATEST_DAY) return 'Both ends must lie between the years 1970 and 2999.';
  if (lengthOf({ start, end }) > REPORT_LIMITS.days)
    return `A range spans at most ${REPORT_LIMITS.days.toLocaleString()} days.`;
  return undefined;
}

/** The neighbouring range: as many months if it is made of months, else as many days. It never passes today. */
export function stepped(range: Range, direction: -1 | 1, site: SiteDays): Range | undefined {
  if (range.preset === 'all' || (direction > 0 && range.end >= site.today)) return undefined;
  const [first, last] = [monthOf(range.start), monthOf(range.end)];
  const whole = wholeMonths(first, last);
  const byMonths = range.preset
    ? ['month', 'last-month', '12mo'].includes(range.preset)
    : whole.start === range.start && whole.end === range.end;

  let next: Days;
  if (byMonths) {
    const shift = Math.min(direction * (last - first + 1), monthOf(site.today) - last);
    const { start, end } = wholeMonths(first + shift, last + shift);
    next = { start, end: earlier(end, site.today) };
  } else {
    const shift = Math.min(direction * lengthOf(range), toDayNumber(site.today) - toDayNumber(range.end));
    next = { start: addDays(range.start, shift), end: addDays(range.end, shift) };
  }
  if (rangeErrorOf(next)) return undefined;
  const kin: Preset[] = byMonths ? ['month', 'last-month', '12mo'] : ['today', 'yesterday', '7d', '30d', '90d'];
  const presets = kin.map((preset) => presetRange(preset, site));
  return presets.find(({ start, end }) => start === next.start && end === next.end) ?? next;
}

export function suitsRange(interval: Interval, range: Days): boolean {
  const days = lengthOf(range);
  return { HOUR: days <= REPORT_LIMITS.hourlyDays, DAY: true, WEEK: days > 7, MONTH: days > 31 }[interval];
}

export function usualInterval(range: Range): Interval {
  const days = lengthOf(range);
  if (days <= 2) return 'HOUR';
  if (days <= 100) return 'DAY';
  return days > 730 || range.preset === '12mo' ? 'MONTH' : 'WEEK';
}

/** Where to look instead of an empty range, if the site has events on other days. */
export function rangeWithData(empty: Days, site: SiteDays): Range | undefined {
  const { firstDay, lastDay } = site;
  if (!firstDay || !lastDay || (empty.start <= firstDay && empty.end >= lastDay)) return undefined;
  if (empty.start <= lastDay && empty.end >= firstDay) return presetRange('all', site);
  return { start: later(firstDay, addDays(lastDay, -29)), end: lastDay };
}
