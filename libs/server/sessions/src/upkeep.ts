import { AFTER_ALL_DAYS, BEFORE_ALL_DAYS } from '@tidemark/accounts';
import { DatabaseUnavailableError } from '@tidemark/database';
import { ageOfTicket, type DayRange, type PendingDay, pendingDays } from '@tidemark/events';
import type { UpkeepOptions } from '@tidemark/query';
import { runEach } from './run-each';
import { sessionizeDays, sessionizePending } from './sessionize-pending';
import type { Storage } from './storage';

/** An import, an undo or a rebuild sessionizes its own events. If it has not after this long, it may have died. */
const ABANDONED_MS = 10_000;
/** A day that has had no event for this long has been left behind by a file in order of time. */
const SETTLED_MS = 2500;
const ROUND_MS = 1000;
const RETRY_MS = 30_000;

export const allDaysOf = (siteId: number): DayRange => ({ siteId, start: BEFORE_ALL_DAYS, end: AFTER_ALL_DAYS });

const isLive = ({ rows, bulkRows }: PendingDay): boolean => rows > bulkRows;

/** The days that a server should sessionize, those with live traffic first. Cheap enough to ask every second. */
export async function backlogOf({ database }: Storage): Promise<PendingDay[]> {
  const days = await database.read((tx) => pendingDays(tx));
  return [...days.filter(isLive), ...days.filter((day) => !isLive(day) && ageOfTicket(day.lastTicket) > ABANDONED_MS)];
}

/** When this thread may try each failed day again. */
const retryAt = new Map<string, number>();
const keyOf = ({ siteId, day }: PendingDay): string => `${siteId} ${day}`;

/** A server's regular job. It works in short rounds, so that live traffic never waits for a long backlog. */
export async function sessionizeBacklog(storage: Storage): Promise<void> {
  for (let isDone = false; !isDone;) {
    const began = performance.now();
    for (const [key, at] of retryAt) if (at <= began) retryAt.delete(key);
    const days = (await backlogOf(storage)).filter((day) => !retryAt.has(keyOf(day)));
    const goOn = (): boolean => performance.now() - began < ROUND_MS;
    const onFailure = (day: PendingDay, error: unknown): void => {
      if (!(error instanceof DatabaseUnavailableError)) retryAt.set(keyOf(day), began + RETRY_MS);
    };
    await sessionizeDays(storage, days, { goOn, onFailure });
    isDone = goOn();
  }
}

/** Lets the store prepare its quiet days for queries. */
export async function runUpkeep({ store }: Storage, options: UpkeepOptions): Promise<void> {
  await runEach(await store.upkeep(options));
}

/** Brings all that is derived from a site's events up to date. */
export async function catchUp(storage: Storage, siteId: number): Promise<void> {
  await sessionizePending(storage, allDaysOf(siteId));
  await runUpkeep(storage, { quietMs: 0, siteId });
}

/** One round of work behind an import in another thread. The days that it is still filling wait. */
export async function keepUp(storage: Storage, siteId: number): Promise<void> {
  const pending = await storage.database.read((tx) => pendingDays(tx, allDaysOf(siteId)));
  const settled = pending.filter(({ lastTicket }) => ageOfTicket(lastTicket) > SETTLED_MS);
  const jobs = await storage.store.upkeep({ quietMs: SETTLED_MS, siteId });
  // The import holds the write lock most of the time. While one job waits for it, the others do their reading.
  const [days, rest] = [settled.values(), jobs.values()];
  const sessionize = async (): Promise<void> => {
    for (const day of days) await sessionizeDays(storage, [day]);
  };
  await Promise.all([sessionize(), sessionize(), runEach(rest), runEach(rest)]);
}
