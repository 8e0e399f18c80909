import { BEFORE_ALL_DAYS, closeDay, findSite } from '@tidemark/accounts';
import { Calendar } from '@tidemark/calendar';
import { type Site, type Transaction, yieldToWriters } from '@tidemark/database';
import { type DayRange, deleteEventsBefore, firstDayWithEvents, pendingDays, type SiteDay } from '@tidemark/events';
import { deleteBusyVisitors } from './busy-visitors';
import { sessionizePending } from './sessionize-pending';
import type { Storage } from './storage';

/** The open days that are past the site's age. A rebuild may still move events between them. */
function expiredRange(site: Site | null, now: number): DayRange | undefined {
  const days = site?.settings.retentionDays;
  if (!days || site.rebuildDue) return undefined;
  const end = Calendar.of(site.timezone).dayOf(now) - days - 1;
  return { siteId: site.id, start: site.closedBefore ?? BEFORE_ALL_DAYS, end };
}

async function expiredDays(tx: Transaction, { store }: Storage, range: DayRange | undefined): Promise<number[]> {
  return range ? store.daysOf(tx, range.siteId, range.start, range.end) : [];
}

/** Cheap enough to ask often on the thread that serves requests. */
export async function isRetentionDue(storage: Storage, site: Site, now: number): Promise<boolean> {
  const { id: siteId, closedBefore } = site;
  if (!site.settings.retentionDays && closedBefore === null) return false;
  return storage.database.read(async (tx) => {
    if ((await expiredDays(tx, storage, expiredRange(site, now))).length > 0) return true;
    if (closedBefore === null) return false;
    return (await firstDayWithEvents(tx, { siteId, start: BEFORE_ALL_DAYS, end: closedBefore - 1 })) !== undefined;
  });
}

/** Closes the day if it is the oldest open one, is still past the age, and its rollups hold all of its events. */
async function close(tx: Transaction, { store }: Storage, { siteId, day }: SiteDay, now: number): Promise<boolean> {
  await tx.lock('sites', siteId);
  const range = expiredRange(await findSite(tx, siteId), now);
  if (!range || day > range.end) return false;
  if (day < range.start) return true;

  const [oldest] = await store.daysOf(tx, siteId, range.start, day);
  if (oldest !== day || !(await store.isReadyToClose(tx, { siteId, day }))) return false;
  if ((await pendingDays(tx, { ...range, end: day })).length > 0) return false;
  await closeDay(tx, siteId, day);
  return true;
}

/** Events go last, so that any that are left show that there is more to do. */
async function deleteClosedDays({ database, store }: Storage, siteId: number, closedBefore: number): Promise<void> {
  const deleteSome = async (tx: Transaction): Promise<boolean> =>
    (await store.deleteClosed(tx, siteId, closedBefore)) || deleteEventsBefore(tx, { siteId, day: closedBefore });
  await database.write((tx) => deleteBusyVisitors(tx, siteId, BEFORE_ALL_DAYS, closedBefore - 1));
  while (await database.write(deleteSome)) await yieldToWriters();
}

/** Closes a site's days that are past its age, then deletes all but their rollups. Any number may do so at once. */
export async function applyRetention(storage: Storage, siteId: number, now: number): Promise<void> {
  const { database, store } = storage;
  const readSite = (): Promise<Site | null> => database.read((tx) => findSite(tx, siteId));
  const range = expiredRange(await readSite(), now);
  if (range) await sessionizePending(storage, range);
  for (const day of await database.read((tx) => expiredDays(tx, storage, range))) {
    await store.prepareToClose({ siteId, day });
    if (!(await database.write((tx) => close(tx, storage, { siteId, day }, now)))) break;
    await yieldToWriters();
  }
  const closedBefore = (await readSite())?.closedBefore;
  if (typeof closedBefore === 'number') await deleteClosedDays(storage, siteId, closedBefore);
}
