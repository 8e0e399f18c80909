import { BEFORE_ALL_DAYS } from '@tidemark/accounts';
import { Calendar } from '@tidemark/calendar';
import { type Database, Site, type Transaction, yieldToWriters } from '@tidemark/database';
import type { SiteDto } from '@tidemark/dto';
import { pendingDays } from '@tidemark/events';
import { type Period, periodsWithin } from './rollups/periods';
import { rollUp } from './rollups/roll-up';
import { RollupLevel } from './rollups/subjects';
import { foldPending } from './sessions/fold';

/** Rows to delete in one transaction. Events go last, so that any that are left show that there is more to do. */
const RAW_TABLES = { session_blocks: 100, visitor_blocks: 2000, pending_visitors: 100, events: 2000 };

/** The open days that are past the site's age. */
function expiredRange(site: SiteDto): { siteId: number; start: number; end: number } | undefined {
  const days = site.settings.retentionDays;
  if (!days) return undefined;
  const end = Calendar.of(site.timezone).today() - days - 1;
  return { siteId: site.id, start: site.closedBefore ?? BEFORE_ALL_DAYS, end };
}

async function expiredDays(tx: Transaction, site: SiteDto): Promise<Period[]> {
  const range = expiredRange(site);
  return range ? periodsWithin(tx, site.id, 'day', range.start, range.end) : [];
}

/** Cheap enough to ask often on the thread that serves requests. */
export async function isRetentionDue(database: Database, site: Site): Promise<boolean> {
  if (!site.settings.retentionDays && site.closedBefore === null) return false;
  return database.read(async (tx) => {
    if (!site.rebuildDue && (await expiredDays(tx, site)).length > 0) return true;
    const sql = 'SELECT day FROM events WHERE site_id = ? AND day < ? LIMIT 1';
    return (await tx.first(sql, [site.id, site.closedBefore])) !== undefined;
  });
}

/** Closes the day if it is the oldest open one, is still past the age, and its rollups hold all of its events. */
async function close(tx: Transaction, { siteId, firstDay: day }: Period): Promise<boolean> {
  await tx.lock('sites', siteId);
  const site = await tx.manager.findOneBy(Site, { id: siteId });
  const range = site && !site.rebuildDue ? expiredRange(site) : undefined;
  if (!range || day > range.end) return false;
  if (day < range.start) return true;

  const [oldest] = await periodsWithin(tx, siteId, 'day', range.start, day);
  if (oldest?.firstDay !== day || oldest.level < RollupLevel.complete) return false;
  if ((await pendingDays(tx, { ...range, end: day })).length > 0) return false;
  await tx.manager.update(Site, siteId, { closedBefore: day + 1 });
  return true;
}

async function deleteRawData(database: Database, { id, closedBefore }: Site): Promise<void> {
  for (const [table, rows] of Object.entries(RAW_TABLES)) {
    const sql = `DELETE FROM ${table} WHERE site_id = ? AND day < ? ORDER BY day LIMIT ${rows}`;
    while (await database.write((tx) => tx.run(sql, [id, closedBefore]))) await yieldToWriters();
  }
}

/** Closes a site's days that are past its age, then deletes all but their rollups. Any number may do so at once. */
export async function applyRetention(database: Database, siteId: number): Promise<void> {
  const readSite = (): Promise<Site | null> => database.read(({ manager }) => manager.findOneBy(Site, { id: siteId }));
  const site = await readSite();
  const range = site && expiredRange(site);
  if (range) {
    await foldPending(database, range);
    for (const day of await database.read((tx) => expiredDays(tx, site))) {
      if (day.level < RollupLevel.complete) await rollUp(database, day, RollupLevel.complete);
      if (!(await database.write((tx) => close(tx, day)))) break;
      await yieldToWriters();
    }
  }
  const closed = await readSite();
  if (closed) await deleteRawData(database, closed);
}
