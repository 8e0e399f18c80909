import { firstOpenDay } from '@tidemark/accounts';
import { Calendar } from '@tidemark/calendar';
import { type Database, Site, type Transaction, yieldToWriters } from '@tidemark/database';
import type { SiteDto } from '@tidemark/dto';
import { markPending, type SiteDay } from '@tidemark/events';
import { markChanged } from './rollups/periods';
import { periodsToRollUp, rollUp } from './rollups/roll-up';
import { deleteSessions } from './sessions/block-store';
import { foldPending, foldSome } from './sessions/fold';

export interface RebuildProgress {
  stage: 'sessions' | 'rollups';
  done: number;
  total: number;
}

/** Every open day that has events, or something derived from events that have since moved. */
async function knownDays(tx: Transaction, siteId: number): Promise<number[]> {
  const first = await firstOpenDay(tx, siteId);
  const sql = `SELECT first_day AS day FROM periods WHERE site_id = ? AND grain = 'day' AND first_day >= ?`;
  const days = new Set((await tx.all<{ day: number }>(sql, [siteId, first])).map(({ day }) => day));
  // Hopping from day to day in the index spares a scan of all events.
  for (let day: number | null = first - 1; ; days.add(day)) {
    const next = 'SELECT MIN(day) AS day FROM events WHERE site_id = ? AND day > ?';
    day = (await tx.first<{ day: number | null }>(next, [siteId, day]))?.day ?? (null as number | null);
    if (day === null) return [...days].sort((a, b) => a - b);
  }
}

/** After a change of zone, some of a day's events belong to a neighbour. Zones are less than two days apart. */
async function moveStrays(tx: Transaction, { siteId, day }: SiteDay, calendar: Calendar): Promise<void> {
  const first = await firstOpenDay(tx, siteId);
  // A closed day's figures are final, so its share stays where it is counted.
  for (const neighbour of [day - 2, day - 1, day + 1, day + 2].filter((other) => other >= first)) {
    await tx.run('UPDATE events SET day = ? WHERE site_id = ? AND day = ? AND at >= ? AND at < ?', [
      neighbour,
      siteId,
      day,
      calendar.startOf(neighbour),
      calendar.startOf(neighbour + 1),
    ]);
  }
}

async function resetDay(tx: Transaction, database: Database, siteDay: SiteDay): Promise<void> {
  await tx.lock('sites', siteDay.siteId);
  await deleteSessions(tx, siteDay);
  await markChanged(tx, siteDay);
  const sql = 'SELECT DISTINCT visitor FROM events WHERE site_id = ? AND day = ?';
  const rows = await tx.all<{ visitor: number }>(sql, [siteDay.siteId, siteDay.day]);
  await markPending(
    tx,
    siteDay,
    rows.map(({ visitor }) => visitor),
  );
  // In the same transaction, so that reports made meanwhile do not find the day empty.
  await foldSome(tx, database, { ...siteDay, lastTicket: Number.MAX_SAFE_INTEGER });
}

/** Derives a site's days, sessions and rollups again from its events. The site stays in use throughout. */
export async function rebuild(
  database: Database,
  site: SiteDto,
  onProgress: (progress: RebuildProgress) => void = () => undefined,
): Promise<void> {
  const siteId = site.id;
  const calendar = Calendar.of(site.timezone);
  await database.write(({ manager }) => manager.update(Site, siteId, { rebuildDue: true }));

  for (const day of await database.read((tx) => knownDays(tx, siteId))) {
    await database.write((tx) => moveStrays(tx, { siteId, day }, calendar));
    await yieldToWriters();
  }

  const days = await database.read((tx) => knownDays(tx, siteId));
  for (const [index, day] of days.entries()) {
    await database.derive((tx) => resetDay(tx, database, { siteId, day }));
    await yieldToWriters();
    await foldPending(database, { siteId, start: day, end: day });
    onProgress({ stage: 'sessions', done: index + 1, total: days.length });
  }

  const periods = (await periodsToRollUp(database, 0)).filter((period) => period.siteId === siteId);
  for (const [index, period] of periods.entries()) {
    await rollUp(database, period);
    onProgress({ stage: 'rollups', done: index + 1, total: periods.length });
  }
  // If the zone has changed yet again, that rebuild is still due.
  await database.write(({ manager }) =>
    manager.update(Site, { id: siteId, timezone: site.timezone }, { rebuildDue: false }),
  );
}
