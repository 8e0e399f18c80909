import { Calendar, startOfWeek } from '@tidemark/calendar';
import { fromDayNumber, MEASURES, type MessageItem, type Rating, type Traffic } from '@tidemark/dto';
import { readDecisions } from '@tidemark/error-workflow';
import { type Figures, type Question, rangeScope, type Row } from '@tidemark/stats';
import { counted, dayInWords, grouped, MEASURE_NAMES, measured, oneLine } from '../words';
import { type Content, reportDeadline, type Watch } from './watcher';

const TOP = { limit: 5, offset: 0 };
const RATING_NAMES: Record<Rating, string> = { GOOD: 'good', NEEDS_IMPROVEMENT: 'needs improvement', POOR: 'poor' };

const TOTALS: Question = { metrics: ['traffic', ...MEASURES], shape: { kind: 'totals' } };

const topBy = (by: 'PAGE' | 'SOURCE'): Question => ({
  metrics: ['traffic'],
  shape: { kind: 'breakdown', by, ranking: { by: ['traffic', 'visitors'], ...TOP } },
});

const topErrors = (except: string[]): Question => ({
  metrics: ['errors'],
  shape: { kind: 'breakdown', by: 'errorGroup', ranking: { by: ['errors', 'occurrences'], except, ...TOP } },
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

const visitorItems = (rows: Row[], unknown: string): MessageItem[] =>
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
  const answers = await reports.answer(
    [
      {
        scope: rangeScope(site, { start, end }),
        questions: [TOTALS, topBy('PAGE'), topBy('SOURCE'), topErrors(ignored)],
      },
      { scope: rangeScope(site, { start: start - 7, end: end - 7 }), questions: [TOTALS] },
    ],
    reportDeadline(),
  );
  const [[week], pages, sources, errors, [before]] = answers.flat().map(({ rows }) => rows) as [
    [Row],
    Row[],
    Row[],
    Row[],
    [Row],
  ];

  const range = { from: fromDayNumber(start), to: fromDayNumber(end) };
  const errorItems = errors.map(({ value, latest, figures }) => ({
    text: oneLine(latest?.message ?? ''),
    value: counted(figures.errors.occurrences, 'time'),
    url: link(`errors/${value ?? ''}`, range),
  }));
  const sections = [
    { heading: 'Traffic, against the week before', items: trafficItems(week.figures.traffic, before.figures.traffic) },
    { heading: 'Top pages', items: visitorItems(pages, 'Unknown') },
    { heading: 'Top sources', items: visitorItems(sources, 'Direct') },
    { heading: 'Speed, at the 75th percentile', items: speedItems(week.figures) },
    { heading: 'Top errors', items: errorItems },
  ];
  const [from, to] = [start, end].map((day) => dayInWords(day, { day: 'numeric', month: 'long' })) as [string, string];
  return {
    type: 'summary.weekly',
    title: `${site.domain} had ${counted(week.figures.traffic.visitors, 'visitor')} from ${from} to ${to}`,
    sections: sections.filter(({ items }) => items.length > 0),
    url: link('overview', range),
  };
}
