import { type AlertRule, DAY_MS, type Measure } from '@tidemark/dto';

export const MEASURE_NAMES: Record<Measure, string> = {
  loadTime: 'Load time',
  ttfb: 'TTFB',
  fcp: 'FCP',
  lcp: 'LCP',
  inp: 'INP',
  cls: 'CLS',
};

export const grouped = (count: number): string => Math.round(count).toLocaleString('en-US');

export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${Math.round(count) === 1 ? '' : 's'}`;

export const lastHours = (hours: number): string => (hours === 1 ? 'the last hour' : `the last ${hours} hours`);

export function measured(measure: Measure, value: number): string {
  if (measure === 'cls') return value.toFixed(2);
  return value < 1000 ? `${Math.round(value)} ms` : `${(value / 1000).toFixed(1)} s`;
}

export const dayInWords = (day: number, parts: Intl.DateTimeFormatOptions): string =>
  new Date(day * DAY_MS).toLocaleDateString('en-GB', { ...parts, timeZone: 'UTC' });

/** A visitor's text, made fit to stand on one line: no breaks, and no marks that turn the text around it. */
export function oneLine(text: string, most = 200): string {
  const characters = Array.from(text.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim());
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : characters.join('');
}

export function describeRule({ kind, measure = 'lcp', hours = 1, percent = 0, minimum = 1 }: AlertRule): string {
  switch (kind) {
    case 'TRAFFIC_SPIKE':
      return `When visitors in ${lastHours(hours)} are ${grouped(percent)}% or more above the weekday's usual level.`;
    case 'TRAFFIC_DROP':
      return `When visitors in ${lastHours(hours)} are ${percent}% or more below the weekday's usual level.`;
    case 'POOR_VITAL':
      return `When ${measure === 'loadTime' ? 'load time' : MEASURE_NAMES[measure]} is poor at the 75th percentile over ${lastHours(hours)}.`;
    case 'NEW_ERROR':
      return `When a new error occurs${minimum > 1 ? ` ${grouped(minimum)} times` : ''}, or a resolved one returns.`;
    case 'SILENCE':
      return `When no pageview arrives for ${counted(hours, 'hour')}.`;
    case 'WEEKLY_SUMMARY':
      return "Each Monday morning, the past week's traffic, speed and errors.";
  }
}
