import { Alert, type Database, Incident, Site, type Transaction } from '@tidemark/database';
import type { AlertKind } from '@tidemark/dto';
import type { ReportEngine } from '@tidemark/query';
import { In, IsNull, LessThanOrEqual, Or } from 'typeorm';
import { enqueue, messageOf } from './delivery/outbox';
import { linksOf } from './links';
import { watchErrors } from './watchers/errors';
import { watchForSilence } from './watchers/silence';
import { watchForDrop, watchForSpike } from './watchers/traffic';
import { watchVital } from './watchers/vital';
import type { Verdict, Watch, Watcher } from './watchers/watcher';
import { watchForMonday } from './watchers/weekly';

export interface Sources {
  database: Database;
  reports: ReportEngine;
  publicUrl: string | undefined;
}

const WATCHERS: Record<AlertKind, Watcher> = {
  TRAFFIC_SPIKE: watchForSpike,
  TRAFFIC_DROP: watchForDrop,
  POOR_VITAL: watchVital,
  NEW_ERROR: watchErrors,
  SILENCE: watchForSilence,
  WEEKLY_SUMMARY: watchForMonday,
};

const FAILED: Verdict = { reading: "The last check failed. The server's log has the cause.", news: [] };

/** Nothing, if another process has checked the alert meanwhile. */
function beginWatch(sources: Sources, { id, revision }: Alert, now: number): Promise<Watch | undefined> {
  const { database, reports, publicUrl } = sources;
  return database.read(async ({ manager }) => {
    const alert = await manager.findOneBy(Alert, { id, revision });
    // During a rebuild the figures are not whole.
    const site = alert && (await manager.findOneBy(Site, { id: alert.siteId, rebuildDue: false }));
    if (!alert || !site) return undefined;
    const open = await manager.find(Incident, { where: { alertId: id, endedAt: IsNull() }, order: { id: 'ASC' } });
    return { database, reports, site, alert, open, now, link: linksOf(publicUrl ?? alert.origin, site.domain) };
  });
}

/**
 * Any number of processes may judge an alert at once, but only one can raise its revision, and only that one's
 * verdict is stored. So there is no leader to elect, and none to replace when it dies.
 */
async function record(tx: Transaction, watch: Watch, { reading, news }: Verdict): Promise<void> {
  const { alert, site, now } = watch;
  const { id, revision } = alert;
  const { affected } = await tx.manager.update(
    Alert,
    { id, revision },
    { revision: revision + 1, checkedAt: now, reading },
  );
  if (!affected) return;
  for (const { content, starts = [], ends = [] } of news) {
    const started = starts.map((incident) => ({ ...incident, siteId: site.id, alertId: id, startedAt: now }));
    if (started.length > 0) await tx.manager.insert(Incident, started);
    if (ends.length > 0) await tx.manager.update(Incident, { id: In(ends.map((each) => each.id)) }, { endedAt: now });
    await enqueue(tx, alert, messageOf(watch, content), now);
  }
}

/** Checks the alerts that no process has checked within `intervalMs`. One that fails does not hold up the rest. */
export async function checkAlerts(sources: Sources, intervalMs: number, clock = Date.now): Promise<void> {
  const { database } = sources;
  const checkedAt = Or(IsNull(), LessThanOrEqual(clock() - intervalMs));
  const due = await database.read(({ manager }) =>
    manager.find(Alert, { where: { isEnabled: true, checkedAt }, order: { checkedAt: 'ASC' } }),
  );
  const failures: unknown[] = [];
  for (const alert of due) {
    const watch = await beginWatch(sources, alert, clock());
    if (!watch) continue;
    const verdict = await WATCHERS[alert.rule.kind](watch).catch((error: unknown) => {
      failures.push(error);
      return FAILED;
    });
    await database.write((tx) => record(tx, watch, verdict));
  }
  if (failures.length > 0) throw failures[0];
}
