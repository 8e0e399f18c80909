import { AFTER_ALL_DAYS, BEFORE_ALL_DAYS, listSites } from '@tidemark/accounts';
import type { Transaction } from '@tidemark/database';
import type { SiteDto } from '@tidemark/dto';
import { rebuildDay } from './rebuild';
import { runEach } from './run-each';
import type { Storage } from './storage';

// After an upgrade, the open days that an older version stored are sessionized again from their events.

export interface UpgradeProgress {
  done: number;
  total: number;
}

const openDaysOf = (site: SiteDto): [siteId: number, start: number, end: number] => [
  site.id,
  site.closedBefore ?? BEFORE_ALL_DAYS,
  AFTER_ALL_DAYS,
];

/** In days. Undefined once the sites are up to date. */
export async function upgradeProgress(
  tx: Transaction,
  store: Storage['store'],
  sites: SiteDto[],
): Promise<UpgradeProgress | undefined> {
  let [left, total] = [0, 0];
  for (const site of sites) left += (await store.outdatedDays(tx, ...openDaysOf(site))).length;
  if (left === 0) return undefined;
  for (const site of sites) total += (await store.daysOf(tx, ...openDaysOf(site))).length;
  return { done: total - left, total };
}

export function describeProgress({ done, total }: UpgradeProgress): string {
  const [days, all] = [done.toLocaleString('en-US'), total.toLocaleString('en-US')];
  return `An upgrade of the stored data is running: ${days} of ${all} days (${Math.floor((100 * done) / total)}%) are done.`;
}

/** Tells how far the upgrade of all sites is. Undefined if none is due. */
export async function describeUpgrade({ database, store }: Storage): Promise<string | undefined> {
  const sites = await listSites(database);
  const progress = await database.read((tx) => upgradeProgress(tx, store, sites));
  return progress && `${describeProgress(progress)} It goes on for as long as a server runs.`;
}

/** The latest days go first, since most reports are about them. Any number of processes may do this at once. */
export async function upgrade(storage: Storage): Promise<void> {
  const { database, store } = storage;
  const days: { siteId: number; day: number }[] = [];
  for (const site of await listSites(database)) {
    const outdated = await database.read((tx) => store.outdatedDays(tx, ...openDaysOf(site)));
    for (const day of outdated) days.push({ siteId: site.id, day });
  }
  const convert = (siteId: number, day: number): Promise<void> =>
    rebuildDay(storage, { siteId, day }, async (tx) => (await store.outdatedDays(tx, siteId, day, day)).length > 0);
  await runEach(
    days
      .sort((a, b) => b.day - a.day)
      .map(
        ({ siteId, day }) =>
          () =>
            convert(siteId, day),
      ),
  );
}
