import type { Transaction } from '@tidemark/database';
import type { SiteDay } from '@tidemark/events';

/**
 * A visitor with more events in a day is busy, like a kiosk or a page in an error loop. Its hits are stored with their
 * ids, and further ones are added to them, so that an event costs the same however many came before it.
 */
export const BUSY_EVENTS = 500;

const OF_DAY = 'FROM busy_visitors WHERE site_id = ? AND day = ?';

export async function busyVisitorsOf(tx: Transaction, { siteId, day }: SiteDay): Promise<Set<number>> {
  return new Set((await tx.lists<[number]>(`SELECT visitor ${OF_DAY}`, [siteId, day])).flat());
}

export async function saveBusyVisitors(
  tx: Transaction,
  { siteId, day }: SiteDay,
  before: ReadonlySet<number>,
  after: ReadonlySet<number>,
): Promise<void> {
  const calm = [...before].filter((visitor) => !after.has(visitor));
  await tx.allIn(`DELETE ${OF_DAY} AND visitor IN`, [siteId, day], calm);
  const rows = [...after].filter((visitor) => !before.has(visitor)).map((visitor) => [siteId, day, visitor]);
  await tx.insertNew('busy_visitors', ['site_id', 'day', 'visitor'], rows);
}

export async function deleteBusyVisitors(tx: Transaction, siteId: number, start: number, end: number): Promise<void> {
  await tx.run('DELETE FROM busy_visitors WHERE site_id = ? AND day BETWEEN ? AND ?', [siteId, start, end]);
}
