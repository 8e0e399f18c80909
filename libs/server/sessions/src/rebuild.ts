import { AFTER_ALL_DAYS, beginRebuild, endRebuild, firstOpenDay } from '@tidemark/accounts';
import { type Transaction, yieldToWriters } from '@tidemark/database';
import { daysWithEventsIn, markPending, type SiteDay, visitorsOfDay } from '@tidemark/events';
import { deleteBusyVisitors } from './busy-visitors';
import { sessionizePending } from './sessionize-pending';
import type { Storage } from './storage';
import { allDaysOf } from './upkeep';

export interface RebuildProgress {
  stage: 'sessions' | 'rollups';
  done: number;
  total: number;
}

/**
 * Makes a day's sessions again from its events, if it is open and `isDue`. Its visitors become pending in the
 * transaction that deletes the old sessions, so no report finds the day empty, and a kill loses nothing.
 */
export async function rebuildDay(
  storage: Storage,
  siteDay: SiteDay,
  isDue?: (tx: Transaction) => Promise<boolean>,
): Promise<void> {
  const { siteId, day } = siteDay;
  await storage.database.derive(async (tx) => {
    await tx.lock('sites', siteId);
    if (day < (await firstOpenDay(tx, siteId)) || (isDue && !(await isDue(tx)))) return;
    await storage.store.clear(tx, siteDay);
    await deleteBusyVisitors(tx, siteId, day, day);
    await markPending(tx, siteDay, { visitors: await visitorsOfDay(tx, siteDay), events: [] });
  });
  await sessionizePending(storage, { siteId, start: day, end: day });
}

/** Every open day that has events, or sessions made from events that have since moved. */
async function knownDays(tx: Transaction, { store }: Storage, siteId: number): Promise<number[]> {
  const [start, end] = [await firstOpenDay(tx, siteId), AFTER_ALL_DAYS];
  const days = [
    ...(await daysWithEventsIn(tx, { siteId, start, end })),
    ...(await store.daysOf(tx, siteId, start, end)),
  ];
  return [...new Set(days)].sort((a, b) => a - b);
}

/** Derives a site's days, sessions and rollups again from its events. The site stays in use throughout. */
export async function rebuild(
  storage: Storage,
  siteId: number,
  onProgress: (progress: RebuildProgress) => void = () => undefined,
): Promise<void> {
  const { database, store } = storage;
  const zoneChanges = await database.write((tx) => beginRebuild(tx, siteId));

  const days = await database.read((tx) => knownDays(tx, storage, siteId));
  for (const [index, day] of days.entries()) {
    await rebuildDay(storage, { siteId, day });
    await yieldToWriters();
    onProgress({ stage: 'sessions', done: index + 1, total: days.length });
  }
  await sessionizePending(storage, allDaysOf(siteId));

  const jobs = await store.upkeep({ quietMs: 0, siteId });
  for (const [index, job] of jobs.entries()) {
    await job();
    onProgress({ stage: 'rollups', done: index + 1, total: jobs.length });
  }
  await database.write((tx) => endRebuild(tx, siteId, zoneChanges));
}
