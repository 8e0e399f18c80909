import { Calendar } from '@tidemark/calendar';
import type { Alert, Database, Incident } from '@tidemark/database';
import { type AlertMessage, MINUTE_MS, REPORT_LIMITS, type SiteDto } from '@tidemark/dto';
import type { Figures, MetricName, ReportEngine, Row, Scope } from '@tidemark/stats';
import type { Link } from '../links';

export const HOUR_MS = 60 * MINUTE_MS;

/** All that one check of one alert has to go on. */
export interface Watch {
  database: Database;
  reports: ReportEngine;
  site: SiteDto;
  alert: Alert;
  /** The alert's incidents that have not ended. */
  open: Incident[];
  now: number;
  link: Link;
}

export type Content = Pick<AlertMessage, 'type' | 'title' | 'sections' | 'url'>;

/** A message, and the change to incidents that it tells of. The two are stored together or not at all. */
export interface News {
  content: Content;
  starts?: Pick<Incident, 'subject' | 'description' | 'endedAt'>[];
  ends?: Incident[];
}

export interface Verdict {
  /** What was seen, in words. */
  reading: string;
  news: News[];
}

export type Watcher = (watch: Watch) => Promise<Verdict>;

export const reportDeadline = (): number => Date.now() + REPORT_LIMITS.seconds * 1000;

export function hoursBefore({ id: siteId, timezone }: SiteDto, until: number, hours: number): Scope {
  const calendar = Calendar.of(timezone);
  const since = until - hours * HOUR_MS;
  return { siteId, timezone, start: calendar.dayOf(since), end: calendar.dayOf(until), filters: [], since, until };
}

/** One metric's totals in each of the scopes. */
export async function totalsOf<Name extends MetricName>(
  reports: ReportEngine,
  metric: Name,
  scopes: Scope[],
): Promise<Figures[Name][]> {
  const inquiries = scopes.map((scope) => ({
    scope,
    questions: [{ metrics: [metric], shape: { kind: 'totals' } as const }],
  }));
  const answers = await reports.answer(inquiries, reportDeadline());
  return answers.map(([answer]) => (answer?.rows[0] as Row).figures[metric]);
}

/** Those of the subjects that the alert has told of before. */
export async function alreadyTold({ database, alert }: Watch, subjects: string[]): Promise<Set<string>> {
  const rows = await database.read((tx) =>
    tx.allIn<{ subject: string }>(
      'SELECT subject FROM alert_incidents WHERE alert_id = ? AND subject IN',
      [alert.id],
      subjects,
    ),
  );
  return new Set(rows.map(({ subject }) => subject));
}
