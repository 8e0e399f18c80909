import { startOfMonth } from '@tidemark/calendar';
import type { SiteDay, Transaction } from '@tidemark/database';

export type Grain = 'day' | 'month';

/** A day or month of a site in which something happened. */
export interface Period {
  siteId: number;
  grain: Grain;
  firstDay: number;
  /** Rises with each change, so that a rollup made meanwhile can tell that it is out of date. */
  revision: number;
  /** 1 if its rollups match its sessions. Otherwise reports read its sessions, or a month's days. */
  isRolledUp: number;
}

const COLUMNS = 'site_id AS siteId, grain, first_day AS firstDay, revision, is_rolled_up AS isRolledUp';
export const OF_PERIOD = 'WHERE site_id = ? AND grain = ? AND first_day = ?';
export const keyOfPeriod = ({ siteId, grain, firstDay }: Period): [number, Grain, number] => [siteId, grain, firstDay];

export async function markChanged(tx: Transaction, { siteId, day }: SiteDay): Promise<void> {
  for (const key of [
    [siteId, 'day', day],
    [siteId, 'month', startOfMonth(day)],
  ]) {
    const sql = `UPDATE periods SET revision = revision + 1, is_rolled_up = 0, changed_at = ? ${OF_PERIOD}`;
    if (await tx.run(sql, [Date.now(), ...key])) continue;
    const columns = ['site_id', 'grain', 'first_day', 'revision', 'is_rolled_up', 'changed_at'] as const;
    await tx.insertNew('periods', columns, [[...key, 1, 0, Date.now()]]);
  }
}

/** Tells whether the period was still at that revision. */
export async function markRolledUp(tx: Transaction, period: Period): Promise<boolean> {
  const sql = `UPDATE periods SET is_rolled_up = 1 ${OF_PERIOD} AND revision = ? AND is_rolled_up = 0`;
  return (await tx.run(sql, [...keyOfPeriod(period), period.revision])) > 0;
}

/** The periods of one grain that begin within the range, in order. */
export function periodsWithin(
  tx: Transaction,
  siteId: number,
  grain: Grain,
  start: number,
  end: number,
): Promise<Period[]> {
  return tx.all<Period>(
    `SELECT ${COLUMNS} FROM periods WHERE site_id = ? AND grain = ? AND first_day BETWEEN ? AND ? ORDER BY first_day`,
    [siteId, grain, start, end],
  );
}

/** Days come before months, which are made of them. */
export function stalePeriods(tx: Transaction, changedBefore: number): Promise<(Period & { timezone: string })[]> {
  return tx.all(
    `SELECT ${COLUMNS}, timezone FROM periods JOIN sites ON sites.id = site_id
     WHERE is_rolled_up = 0 AND changed_at <= ? ORDER BY grain, site_id, first_day`,
    [changedBefore],
  );
}
