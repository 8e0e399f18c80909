import { findSite } from '@tidemark/accounts';
import { Calendar } from '@tidemark/calendar';
import type { Transaction } from '@tidemark/database';
import type { SiteDto } from '@tidemark/dto';
import {
  type DayRange,
  deletePending,
  Dictionary,
  markPending,
  moveEvents,
  type PendingDay,
  pendingDays,
  readPending,
  type SiteDay,
} from '@tidemark/events';
import { Batch } from './batch';
import { busyVisitorsOf, saveBusyVisitors } from './busy-visitors';
import { runEach } from './run-each';
import type { Storage } from './storage';

interface Prepared {
  revision: number;
  tickets: number[];
  /** Missing if the day is closed or the site is gone. What is left of such a day must not replace its figures. */
  made?: { batch: Batch; busyBefore: Set<number> };
}

async function siteIfOpen(tx: Transaction, { siteId, day }: SiteDay): Promise<SiteDto | undefined> {
  const site = await findSite(tx, siteId);
  return site && day >= (site.closedBefore ?? -Infinity) ? site : undefined;
}

async function prepare(tx: Transaction, { database, store }: Storage, pending: PendingDay): Promise<Prepared> {
  const revision = await store.revisionOf(tx, pending);
  const { tickets, ...work } = await readPending(tx, pending);
  const site = tickets.length > 0 ? await siteIfOpen(tx, pending) : undefined;
  if (!site) return { revision, tickets };
  const busyBefore = await busyVisitorsOf(tx, pending);
  const batch = await Batch.of({ tx, dictionary: Dictionary.of(database), site, day: pending.day }, work, busyBefore);
  return { revision, tickets, made: { batch, busyBefore } };
}

/** Whatever stored events under another zone, an import or a collector or an earlier rebuild, they end up here. */
async function moveMisplaced(tx: Transaction, site: SiteDto, from: SiteDay, { misplaced }: Batch): Promise<void> {
  const calendar = Calendar.of(site.timezone);
  for (const [day, visitors] of misplaced) {
    if (day < (site.closedBefore ?? -Infinity)) continue;
    await moveEvents(tx, from, [...visitors], { day, start: calendar.startOf(day), end: calendar.startOf(day + 1) });
  }
}

async function save(tx: Transaction, { store }: Storage, pending: PendingDay, prepared: Prepared): Promise<void> {
  const { revision, tickets, made } = prepared;
  await tx.lock('sites', pending.siteId);
  // Another process has been at the day meanwhile, perhaps with later events. What it left pending is read again.
  if ((await store.revisionOf(tx, pending)) !== revision) return;
  const site = await siteIfOpen(tx, pending);
  if (site && made && made.batch.misplaced.size > 0) return moveMisplaced(tx, site, pending, made.batch);

  await deletePending(tx, pending, tickets);
  if (!site || !made) return;
  await markPending(tx, pending, made.batch.rest, tickets[0]);
  await saveBusyVisitors(tx, pending, made.busyBefore, made.batch.busy);
  await store.write(tx, pending, made.batch.visitorDays);
}

/** The sessions are made without the write lock, which the collector needs. Tells whether there was any work. */
async function sessionizeSome(storage: Storage, pending: PendingDay): Promise<boolean> {
  const { database, store } = storage;
  const prepared = await database.read((tx) => prepare(tx, storage, pending));
  if (prepared.tickets.length === 0) return false;
  await database.derive((tx) => save(tx, storage, pending, prepared));
  await store.compact(pending);
  return true;
}

export interface SessionizeOptions {
  /** Asked before each step. */
  goOn?: () => boolean;
  onFailure?: (day: PendingDay, error: unknown) => void;
}

/** Days take turns, so a long one does not hold up the rest. Any number of threads and processes may do this at once. */
export function sessionizeDays(storage: Storage, days: PendingDay[], options: SessionizeOptions = {}): Promise<void> {
  const queue = [...days];
  const step = async (pending: PendingDay): Promise<void> => {
    try {
      if (await sessionizeSome(storage, pending)) queue.push(pending);
    } catch (error) {
      options.onFailure?.(pending, error);
      throw error;
    }
  };
  function* steps(): Generator<() => Promise<void>> {
    for (const pending of queue) if (options.goOn?.() ?? true) yield () => step(pending);
  }
  return runEach(steps());
}

/** Sessionizes what is pending at the time of the call: everywhere, or within a site's range of days. */
export async function sessionizePending(
  storage: Storage,
  within?: DayRange,
  options?: SessionizeOptions,
): Promise<void> {
  const read = (): Promise<PendingDay[]> => storage.database.read((tx) => pendingDays(tx, within));
  await sessionizeDays(storage, await read(), options);
  // Events that were moved to their proper day are pending once more.
  await sessionizeDays(
    storage,
    (await read()).filter(({ bulkRows }) => bulkRows > 0),
    options,
  );
}
