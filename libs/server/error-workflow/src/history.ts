import { Calendar } from '@tidemark/calendar';
import { REPORT_LIMITS, type SiteDto } from '@tidemark/dto';
import type { Question, Ranking, ReportEngine, Row } from '@tidemark/stats';

export type SiteZone = Pick<SiteDto, 'id' | 'timezone'>;

/** Error groups over all of a site's history, whatever a report's range and filters: a list for each ranking. */
export async function groupsOfAllTime(
  reports: ReportEngine,
  { id: siteId, timezone }: SiteZone,
  rankings: Ranking[],
  now = Date.now(),
): Promise<Row[][]> {
  const end = Calendar.of(timezone).dayOf(now);
  const scope = { siteId, timezone, start: end - REPORT_LIMITS.days + 1, end, filters: [] };
  const questions = rankings.map((ranking): Question => ({
    metrics: ['errors'],
    shape: { kind: 'breakdown', by: 'errorGroup', ranking },
  }));
  const [answers = []] = await reports.answer([{ scope, questions }], Date.now() + REPORT_LIMITS.seconds * 1000);
  return answers.map(({ rows }) => rows);
}

export const justThese = (groups: string[]): Ranking => ({
  by: ['errors', 'lastSeen'],
  among: groups,
  limit: groups.length,
  offset: 0,
});
