/** A calendar day, `YYYY-MM-DD`, in no zone at all. */
export type Day = string;

export const MINUTE_MS = 60_000;
export const DAY_MS = 86_400_000;

export function isDay(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  // Date.parse rolls 30 February over into March, so the day must survive the round trip.
  const number = toDayNumber(text);
  return !Number.isNaN(number) && fromDayNumber(number) === text;
}

/** Days since 1970-01-01. A date without a time is parsed as UTC, so the machine's zone plays no part. */
export function toDayNumber(day: Day): number {
  return Date.parse(day) / DAY_MS;
}

export function fromDayNumber(number: number): Day {
  return new Date(number * DAY_MS).toISOString().slice(0, -'T00:00:00.000Z'.length);
}

export function addDays(day: Day, count: number): Day {
  return fromDayNumber(toDayNumber(day) + count);
}
