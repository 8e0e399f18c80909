import { setTimeout as sleep } from 'node:timers/promises';
import { listSites, purgeDeletedSites } from '@tidemark/accounts';
import { MINUTE_MS } from '@tidemark/dto';
import { eraseTextsOfSite, sitesToSweep } from '@tidemark/events';
import type { TrustedClock } from '@tidemark/health';
import { importsToUndo, isImporting } from '@tidemark/imports';
import { type Collector, SITE_CACHE_MS } from '@tidemark/ingest';
import { backlogOf, describeUpgrade, isRetentionDue, type Storage } from '@tidemark/sessions';
import type { Background } from './background';
import type { Threads } from './threads';

const ROLL_UP = { quietMs: MINUTE_MS };
/** Emptying the log holds up writers while it waits for readers, and a backup reads for minutes. */
const LOG_RETRY_MS = 10_000;

/** Keeps what is derived from events up to date, and clears out what is only kept for a while. */
export function scheduleUpkeep(
  background: Background,
  storage: Storage,
  { sessionizer, jobs }: Threads,
  collector: Collector,
  clock: TrustedClock,
): void {
  const { database, store } = storage;
  background.every(1000, 'sessionize', async () => {
    if ((await backlogOf(storage)).length > 0) await sessionizer.run('sessionizeBacklog');
  });
  background.every(MINUTE_MS / 2, 'roll up', async () => {
    if ((await store.upkeep(ROLL_UP)).length > 0) await jobs.run('runUpkeep', ROLL_UP);
  });
  background.every(10_000, 'upgrade', async () => {
    if (await describeUpgrade(storage)) await jobs.run('upgrade');
  });
  background.every(500, 'empty the write-ahead log', async () => {
    if (database.isLogTooLong() && !(await sessionizer.run('emptyLog')))
      await sleep(LOG_RETRY_MS, undefined, { ref: false });
  });
  background.every(5000, 'save drops', () => collector.drops.save());
  background.every(1000, 'watch the clock', () => clock.save());
  background.every(MINUTE_MS / 2, 'discard keys', () => collector.discardOld());
  background.every(5000, 'purge deleted sites', () => purgeDeletedSites(database, 10_000, eraseTextsOfSite));
  background.every(5000, 'retention', async () => {
    for (const site of await listSites(database)) {
      const now = await clock.now();
      // Closing a day that an import is still filling would keep half of it.
      if ((await isRetentionDue(storage, site, now)) && !(await isImporting(database, site.id))) {
        await jobs.run('applyRetention', site.id, now);
      }
    }
  });
  background.every(1000, 'undo imports', async () => {
    for (const id of await importsToUndo(database)) await jobs.run('undoImport', id);
  });
  background.every(2000, 'erase texts', async () => {
    for (const siteId of await sitesToSweep(database)) await jobs.run('eraseUnusedTexts', siteId);
  });
  background.every(5000, 'rebuild', async () => {
    for (const site of (await listSites(database)).filter(({ rebuildDue }) => rebuildDue)) {
      // Collectors must have stopped using the old zone.
      await sleep(SITE_CACHE_MS);
      await jobs.run('rebuild', site.id);
    }
  });
}
