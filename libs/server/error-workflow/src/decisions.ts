import type { Database } from '@tidemark/database';
import { type ErrorDecision, InputError } from '@tidemark/dto';
import type { ReportEngine } from '@tidemark/query';
import { groupsOfAllTime, justThese, type SiteZone } from './history';

export interface Decided {
  decision: Exclude<ErrorDecision, 'OPEN'>;
  decidedAt: number;
}

interface Sources {
  database: Database;
  reports: ReportEngine;
}

const GROUP_ID = /^[\da-f]{16}$/;

/** By group. One without an entry is open. */
export async function readDecisions(database: Database, siteId: number): Promise<Map<string, Decided>> {
  const rows = await database.read((tx) =>
    tx.all<Decided & { error_group: string }>(
      'SELECT error_group, decision, decided_at AS decidedAt FROM error_decisions WHERE site_id = ?',
      [siteId],
    ),
  );
  return new Map(rows.map(({ error_group, ...decided }) => [error_group, decided]));
}

/** Groups are those that reports show, also before their errors are sessionized. */
async function isKnown({ database, reports }: Sources, site: SiteZone, group: string): Promise<boolean> {
  if (!GROUP_ID.test(group)) return false;
  if ((await readDecisions(database, site.id)).has(group)) return true;
  const [rows = []] = await groupsOfAllTime(reports, site, [justThese([group])]);
  return rows.length > 0;
}

export async function decide(
  sources: Sources,
  site: SiteZone,
  group: string,
  decision: ErrorDecision,
  now = Date.now(),
): Promise<void> {
  const siteId = site.id;
  if (!(await isKnown(sources, site, group))) {
    throw new InputError(`The site has no error group ${JSON.stringify(group.slice(0, 32))}.`, 'group');
  }
  await sources.database.write(async (tx) => {
    await tx.run('DELETE FROM error_decisions WHERE site_id = ? AND error_group = ?', [siteId, group]);
    if (decision === 'OPEN') return;
    const columns = ['site_id', 'error_group', 'decision', 'decided_at'] as const;
    await tx.insertNew('error_decisions', columns, [[siteId, group, decision, now]]);
  });
}
