import { startOfMonth } from '@tidemark/calendar';
import type { Transaction } from '@tidemark/database';
import type { RollupLevel } from './subjects';
import type { SiteDay } from '@tidemark/events';

export type Grain = 'day' | 'month';

/** A day or month of a site in which something happened. */
export interface Period {
  siteId: number;
  grain: Grain;
  firstDay: number;
  /** Rises with each change, so that a rollup made meanwhile can tell that it is out of date. */
  revision: number;
  /** For what is not rolled up, reports read its sessions, or a month's days. */
  level: RollupLevel;
}

const COLUMNS = 'site_id AS siteId, grain, first_day AS firstDay, revision, rollup_level AS level';
export const OF_PERIOD = 'WHERE site_id = ? AND grain = ? AND first_day = ?';
export const keyOfPeriod = ({ siteId, grain, firstDay }: Period): [number, Grain, number] => [siteId, grain, firstDay];

export async function markChanged(tx: Transaction, { siteId, day }: SiteDay): Promise<void> {
  for (const key of [
    [siteId, 'day', day],
    [siteId, 'month', startOfMonth(day)],
  ]) {
    const sql = `UPDATE periods SET revision = revision + 1, rollup_level = 0, changed_at = ? ${OF_PERIOD}`;
    if (await tx.run(sql, [Date.now(), ...key])) continue;
    const columns = ['site_id', 'grain', 'first_day', 'revision', 'rollup_level', 'changed_at'] as const;
    await tx.insertNew('periods', columns, [[...key, 1, 0, Date.now()]]);
  }
}

/** Tells whether the period was still at that revision, and below that level. */
export async function markRolledUp(tx: Transaction, period: Period, level: RollupLevel): Promise<boolean> {
  const sql = `UPDATE periods SET rollup_level = ? ${OF_PERIOD} AND revision = ? AND rollup_level < ?`;
  return (await tx.run(sql, [level, ...keyOfPeriod(period), period.revision, level])) > 0;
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
     WHERE rollup_level = 0 AND changed_at <= ? ORDER BY grain, site_id, first_day`,
    [changedBefore],
  );
}
