import { setTimeout as sleep } from 'node:timers/promises';
import { listSites, purgeDeletedSites } from '@tidemark/accounts';
import type { Database } from '@tidemark/database';
import { MINUTE_MS } from '@tidemark/dto';
import { importsToUndo, isImporting } from '@tidemark/imports';
import { type Collector, SITE_CACHE_MS } from '@tidemark/ingest';
import { hasBacklog, isRetentionDue } from '@tidemark/stats';
import type { Background } from './background';
import type { Workers } from './workers';

/** Keeps what is derived from events up to date, and clears out what is only kept for a while. */
export function scheduleUpkeep(
  background: Background,
  database: Database,
  workers: Workers,
  collector: Collector,
): void {
  const catchUp = (rollUpAfterMs?: number) => async (): Promise<void> => {
    if (await hasBacklog(database, { rollUpAfterMs })) await workers.run('catchUp', { rollUpAfterMs });
  };
  background.every(1000, 'fold', catchUp());
  background.every(MINUTE_MS / 2, 'roll up', catchUp(MINUTE_MS));
  background.every(5000, 'save drops', () => collector.drops.save());
  background.every(MINUTE_MS, 'discard keys', () => collector.discardOld());
  background.every(10_000, 'purge deleted sites', () => purgeDeletedSites(database, 10_000));
  background.every(5000, 'retention', async () => {
    for (const site of await listSites(database)) {
      // Closing a day that an import is still filling would keep half of it.
      if ((await isRetentionDue(database, site)) && !(await isImporting(database, site.id))) {
        await workers.run('applyRetention', site.id);
      }
    }
  });
  background.every(1000, 'undo imports', async () => {
    for (const id of await importsToUndo(database)) await workers.run('undoImport', id);
  });
  background.every(5000, 'rebuild', async () => {
    for (const site of (await listSites(database)).filter(({ rebuildDue }) => rebuildDue)) {
      // Collectors must have stopped using the old zone.
      await sleep(SITE_CACHE_MS);
      await workers.run('rebuild', site);
    }
  });
}
