import { Calendar, startOfWeek } from '@tidemark/calendar';
import { fromDayNumber, MEASURES, type MessageItem, type Rating, type Traffic } from '@tidemark/dto';
import { readDecisions } from '@tidemark/error-workflow';
import { type BreakdownRow, type Figures, type Query, rangeScope, runQueries } from '@tidemark/query';
import { counted, dayInWords, grouped, MEASURE_NAMES, measured, oneLine } from '../words';
import type { Content, Watch } from './watcher';

const TOP = { limit: 5, offset: 0 };
const RATING_NAMES: Record<Rating, string> = { GOOD: 'good', NEEDS_IMPROVEMENT: 'needs improvement', POOR: 'poor' };

const TOTALS = { kind: 'totals', metrics: ['traffic', ...MEASURES] } satisfies Query;

type BreakdownQuery = Extract<Query, { kind: 'breakdown' }>;

const topBy = (by: 'PAGE' | 'SOURCE'): BreakdownQuery => ({
  kind: 'breakdown',
  metrics: ['traffic'],
  by,
  ranking: { by: ['traffic', 'visitors'], ...TOP },
});

const topErrors = (except: string[]): BreakdownQuery => ({
  kind: 'breakdown',
  metrics: ['errors'],
  by: 'errorGroup',
  ranking: { by: ['errors', 'occurrences'], except, ...TOP },
});

function withChange(count: number, before: number): string {
  if (before === 0) return grouped(count);
  const percent = Math.round((100 * (count - before)) / before);
  return `${grouped(count)} (${percent < 0 ? '−' : '+'}${grouped(Math.abs(percent))}%)`;
}

function trafficItems(week: Traffic, before: Traffic): MessageItem[] {
  return [
    { text: 'Visitors', value: withChange(week.visitors, before.visitors) },
    { text: 'Sessions', value: withChange(week.sessions, before.sessions) },
    { text: 'Pageviews', value: withChange(week.pageviews, before.pageviews) },
    ...(week.bounceRate === null ? [] : [{ text: 'Bounce rate', value: `${Math.round(week.bounceRate)}%` }]),
  ];
}

function speedItems(figures: Figures): MessageItem[] {
  return MEASURES.flatMap((measure) => {
    const { p75, rating } = figures[measure];
    if (p75 === null || rating === null) return [];
    return { text: MEASURE_NAMES[measure], value: `${measured(measure, p75)}, ${RATING_NAMES[rating]}` };
  });
}

const visitorItems = (rows: BreakdownRow[], unknown: string): MessageItem[] =>
  rows.map(({ value, figures }) => ({
    text: oneLine(value ?? unknown),
    value: counted(figures.traffic.visitors, 'visitor'),
  }));

/** The last whole week, Monday to Sunday. */
export async function summarizeWeek({ database, reports, site, now, link }: Omit<Watch, 'open'>): Promise<Content> {
  const start = startOfWeek(Calendar.of(site.timezone).dayOf(now)) - 7;
  const end = start + 6;
  const decisions = [...(await readDecisions(database, site.id))];
  const ignored = decisions.filter(([, { decision }]) => decision === 'IGNORED').map(([group]) => group);
  const [week, pages, sources, errors] = await runQueries(reports, rangeScope(site, { start, end }), [
    TOTALS,
    topBy('PAGE'),
    topBy('SOURCE'),
    topErrors(ignored),
  ]);
  const [before] = await runQueries(reports, rangeScope(site, { start: start - 7, end: end - 7 }), [TOTALS]);

  const range = { from: fromDayNumber(start), to: fromDayNumber(end) };
  const errorItems = errors.rows.map(({ value, latest, figures }) => ({
    text: oneLine(latest?.message ?? ''),
    value: counted(figures.errors.occurrences, 'time'),
    url: link(`errors/${value ?? ''}`, range),
  }));
  const sections = [
    { heading: 'Traffic, against the week before', items: trafficItems(week.traffic, before.traffic) },
    { heading: 'Top pages', items: visitorItems(pages.rows, 'Unknown') },
    { heading: 'Top sources', items: visitorItems(sources.rows, 'Direct') },
    { heading: 'Speed, at the 75th percentile', items: speedItems(week) },
    { heading: 'Top errors', items: errorItems },
  ];
  const [from, to] = [start, end].map((day) => dayInWords(day, { day: 'numeric', month: 'long' })) as [string, string];
  return {
    type: 'summary.weekly',
    title: `${site.domain} had ${counted(week.traffic.visitors, 'visitor')} from ${from} to ${to}`,
    sections: sections.filter(({ items }) => items.length > 0),
    url: link('overview', range),
  };
}
