/** Limits on one event or request. Longer texts are shortened; see docs/events.md for the rest. */
export const EVENT_LIMITS = {
  bodyBytes: 65_536,
  id: 64,
  page: 2048,
  referrer: 1024,
  parameter: 512,
  message: 1024,
  stack: 8192,
  label: 128,
  element: 256,
  props: 32,
  propValue: 512,
  ageMs: 3_600_000,
  timeMs: 600_000,
  cls: 100,
} as const;

export const REPORT_LIMITS = {
  days: 20_000,
  hourlyDays: 31,
  rows: 1000,
  filters: 20,
  filterValues: 100,
  seconds: 30,
  megabytes: 256,
} as const;

export const PASSWORD_LIMITS = { minCharacters: 10, maxBytes: 72 } as const;

export const RETENTION_LIMITS = { minDays: 1, maxDays: 36_500 } as const;
