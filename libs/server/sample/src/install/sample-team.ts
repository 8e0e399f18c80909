import { addAlert, checkRule, listAlerts, type RuleDetails } from '@tidemark/alerts';
import type { Database, Site } from '@tidemark/database';
import { DAY_MS, REPORT_LIMITS } from '@tidemark/dto';
import { decide, groupsOfAllTime, listReleases, readDecisions, saveSourceMap } from '@tidemark/error-workflow';
import { StoreReportEngine } from '@tidemark/insights';
import { addNote, listNotes } from '@tidemark/saved';
import type { Storage } from '@tidemark/sessions';
import { SAMPLE_SCRIPT, sampleSourceMap } from '../bundle';
import { sampleTeamWork } from '../team';

type TeamWork = ReturnType<typeof sampleTeamWork>;

const ALERTS: RuleDetails[] = [
  { kind: 'TRAFFIC_SPIKE' },
  { kind: 'POOR_VITAL', hours: 24 },
  { kind: 'NEW_ERROR', hours: 168 },
];

async function addNotes(database: Database, site: Site, { notes }: TeamWork): Promise<void> {
  const lastDay = (await listNotes(database, site.id)).at(-1)?.day ?? -Infinity;
  for (const note of notes) if (note.day > lastDay) await addNote(database, site.id, note);
}

async function addSourceMaps(database: Database, site: Site, { releases }: TeamWork): Promise<void> {
  const uploaded = new Set((await listReleases(database, site.id)).map(({ release }) => release));
  const content = Buffer.from(sampleSourceMap());
  for (const release of releases) {
    if (!uploaded.has(release)) await saveSourceMap(database, site.id, { release, script: SAMPLE_SCRIPT, content });
  }
}

async function addDecisions(storage: Storage, site: Site, { decisions }: TeamWork): Promise<void> {
  const { database } = storage;
  const reports = new StoreReportEngine(storage);
  const decided = await readDecisions(database, site.id);
  const all = { by: ['errors', 'occurrences'], limit: REPORT_LIMITS.rows, offset: 0 } as const;
  const [groups = []] = await groupsOfAllTime(reports, site, [all]);
  for (const { value: group, latest } of groups) {
    const made = decisions.find(({ message }) => message === latest?.message);
    if (!group || !made || made.at <= (decided.get(group)?.decidedAt ?? 0)) continue;
    await decide({ database, reports }, site, group, made.decision, made.at);
  }
}

/** They have no recipients, so they show in the dashboard and send nothing. */
async function addAlerts(database: Database, site: Site, since: number): Promise<void> {
  if ((await listAlerts(database, site.id)).length > 0) return;
  for (const details of ALERTS) {
    const settings = { rule: checkRule(details), emails: [], webhookUrl: null, isEnabled: true, origin: null };
    await addAlert(database, site.id, settings, since);
  }
}

/** Gives the sample site what its team would have: notes, source maps, error states and alerts. */
export async function addSampleTeamWork(storage: Storage, site: Site, now: number): Promise<void> {
  const { database } = storage;
  const work = sampleTeamWork(now);
  await addNotes(database, site, work);
  await addSourceMaps(database, site, work);
  await addDecisions(storage, site, work);
  await addAlerts(database, site, now - 7 * DAY_MS);
}
