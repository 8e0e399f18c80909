import type { Database } from '@tidemark/database';
import type { ErrorState } from '@tidemark/dto';
import type { Ranking, ReportEngine } from '@tidemark/query';
import { type Decided, readDecisions } from './decisions';
import { groupsOfAllTime, justThese, type SiteZone } from './history';

export interface Standing {
  state: ErrorState;
  decidedAt: number;
}

/** By group. One without an entry is open. */
export type Standings = ReadonlyMap<string, Standing>;

/** A regression is never stored, so it needs no job, and holds whatever order the events arrive in. */
export function stateOf(decided: Decided | undefined, lastSeen: number | null | undefined): ErrorState {
  if (!decided) return 'OPEN';
  return decided.decision === 'RESOLVED' && (lastSeen ?? 0) > decided.decidedAt ? 'REGRESSED' : decided.decision;
}

export const resolvedGroups = (decisions: Map<string, Decided>): string[] =>
  [...decisions].filter(([, { decision }]) => decision === 'RESOLVED').map(([group]) => group);

export async function readStandings(database: Database, reports: ReportEngine, site: SiteZone): Promise<Standings> {
  const decisions = await readDecisions(database, site.id);
  const resolved = resolvedGroups(decisions);
  const [rows = []] = resolved.length > 0 ? await groupsOfAllTime(reports, site, [justThese(resolved)]) : [];
  const lastSeen = new Map(rows.map(({ value, figures }) => [value, figures.errors.lastSeen]));
  return new Map(
    [...decisions].map(([group, decided]) => [
      group,
      { state: stateOf(decided, lastSeen.get(group)), decidedAt: decided.decidedAt },
    ]),
  );
}

/** The part of a ranking that keeps the groups in these states. */
export function inStates(standings: Standings, states: ErrorState[]): Pick<Ranking, 'among' | 'except'> {
  const groups = (wanted: boolean): string[] =>
    [...standings].filter(([, { state }]) => states.includes(state) === wanted).map(([group]) => group);
  return states.includes('OPEN') ? { except: groups(false) } : { among: groups(true) };
}
