import type { ParamMap } from '@angular/router';
import { type Interval, INTERVALS, REPORT_LIMITS } from '@tidemark/dto';
import type { Filter } from './dimension-terms';
import { readFilter } from './filters';
import {
  DEFAULT_PRESET,
  rangeErrorOf,
  type Preset,
  presetRange,
  PRESETS,
  type Range,
  type SiteDays,
  suitsRange,
  usualInterval,
} from './ranges';

export const COMPARISONS = {
  previous: 'vs. previous period',
  year: 'vs. a year earlier',
  off: 'No comparison',
} as const;
export type Comparison = keyof typeof COMPARISONS;

type Params = Pick<ParamMap, 'get' | 'getAll'>;

export interface ViewState {
  range: Range;
  interval: Interval;
  comparison: Comparison;
  filters: Filter[];
  /** What in the address made no sense, and what is shown in its place. */
  notices: string[];
}

export const quoted = (text: string): string => `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;

function readRange(params: Params, site: SiteDays, notices: string[]): Range {
  const [start, end, preset] = [params.get('from'), params.get('to'), params.get('range') ?? DEFAULT_PRESET];
  if (start !== null || end !== null) {
    const days = { start: start ?? '', end: end ?? '' };
    const problem = rangeErrorOf(days);
    if (!problem) return days;
    notices.push(`The range in this link is not valid. ${problem} Showing the last 30 days.`);
  } else if (Object.hasOwn(PRESETS, preset)) {
    return presetRange(preset as Preset, site);
  } else {
    notices.push(`There is no range ${quoted(preset)}. Showing the last 30 days.`);
  }
  return presetRange(DEFAULT_PRESET, site);
}

function readInterval(params: Params, range: Range, notices: string[]): Interval {
  const [name, usual] = [params.get('interval'), usualInterval(range)];
  const interval = INTERVALS.find((known) => known === name?.toUpperCase());
  if (name !== null && !interval)
    notices.push(`There is no interval ${quoted(name)}. Showing each ${usual.toLowerCase()}.`);
  return interval && suitsRange(interval, range) ? interval : usual;
}

function readComparison(params: Params, notices: string[]): Comparison {
  const name = params.get('compare') ?? 'previous';
  if (Object.hasOwn(COMPARISONS, name)) return name as Comparison;
  notices.push(`There is no comparison ${quoted(name)}. Comparing with the previous period.`);
  return 'previous';
}

function readFilters(params: Params, notices: string[]): Filter[] {
  const texts = params.getAll('filter');
  const filters = texts.flatMap((text) => readFilter(text) ?? []);
  const unreadable = texts.find((text) => !readFilter(text));
  if (unreadable !== undefined) notices.push(`The filter ${quoted(unreadable)} is not valid, and was left out.`);
  if (filters.length > REPORT_LIMITS.filters) notices.push(`Only the first ${REPORT_LIMITS.filters} filters apply.`);
  return filters.slice(0, REPORT_LIMITS.filters);
}

/** Reads an address's parameters. Whatever they hold, the result is something that the API accepts. */
export function readView(params: Params, site: SiteDays): ViewState {
  const notices: string[] = [];
  const range = readRange(params, site, notices);
  return {
    range,
    interval: readInterval(params, range, notices),
    comparison: readComparison(params, notices),
    filters: readFilters(params, notices),
    notices,
  };
}
