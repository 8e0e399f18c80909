import { Calendar } from '@tidemark/calendar';
import type { Alert, Database, Incident } from '@tidemark/database';
import { type AlertMessage, MINUTE_MS, type SiteDto } from '@tidemark/dto';
import { type Figures, type MetricName, type ReportEngine, runQueries, type Scope } from '@tidemark/query';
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
  const totals: Figures[Name][] = [];
  for (const scope of scopes) {
    const [figures] = await runQueries(reports, scope, [{ kind: 'totals', metrics: [metric] }]);
    totals.push(figures[metric]);
  }
  return totals;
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
