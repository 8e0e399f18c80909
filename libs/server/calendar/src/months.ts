import { DAY_MS } from '@tidemark/dto';

// Day numbers have no zone, so only the UTC half of Date is used here.

export function startOfWeek(day: number): number {
  const daysSinceMonday = (new Date(day * DAY_MS).getUTCDay() + 6) % 7;
  return day - daysSinceMonday;
}

export function startOfMonth(day: number): number {
  return day - new Date(day * DAY_MS).getUTCDate() + 1;
}

export function endOfMonth(day: number): number {
  return startOfMonth(startOfMonth(day) + 31) - 1;
}

/** The same date a year before; 29 February becomes the 28th. */
export function yearBefore(day: number): number {
  const month = startOfMonth(day);
  const monthBefore = startOfMonth(month - 360);
  return Math.min(monthBefore + day - month, endOfMonth(monthBefore));
}
