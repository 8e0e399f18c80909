import { Calendar } from '@tidemark/calendar';
import { REPORT_LIMITS, type SiteDto } from '@tidemark/dto';
import { type BreakdownRow, type Query, type Ranking, type ReportEngine, runQueries } from '@tidemark/query';

export type SiteZone = Pick<SiteDto, 'id' | 'timezone'>;

/** Error groups over all of a site's history, whatever a report's range and filters: a list for each ranking. */
export async function groupsOfAllTime(
  reports: ReportEngine,
  { id: siteId, timezone }: SiteZone,
  rankings: Ranking[],
  now = Date.now(),
): Promise<BreakdownRow[][]> {
  const end = Calendar.of(timezone).dayOf(now);
  const scope = { siteId, timezone, start: end - REPORT_LIMITS.days + 1, end, filters: [] };
  const queries = rankings.map(
    (ranking) => ({ kind: 'breakdown', metrics: ['errors'], by: 'errorGroup', ranking }) satisfies Query,
  );
  return (await runQueries(reports, scope, queries)).map(({ rows }) => rows);
}

export const justThese = (groups: string[]): Ranking => ({
  by: ['errors', 'lastSeen'],
  among: groups,
  limit: groups.length,
  offset: 0,
});
