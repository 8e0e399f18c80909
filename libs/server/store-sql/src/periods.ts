import { startOfMonth } from '@tidemark/calendar';
import type { Transaction } from '@tidemark/database';
import type { SiteDay } from '@tidemark/events';
import { DIMENSIONS } from '@tidemark/query';
import type { RollupLevel } from './rollups/subjects';

export type Grain = 'day' | 'month';

/** A day or month of a site in which something happened. */
export interface Period {
  siteId: number;
  grain: Grain;
  firstDay: number;
  /** Rises with each change, so that a rollup made meanwhile can tell that it is out of date. */
  revision: number;
  /** Rises when a day is emptied in order to be written again. */
  generation: number;
  /** For what is not rolled up, reports read its sessions, or a month's days. */
  level: RollupLevel;
  /** The dimensions that it was stored with, joined by spaces. Null if it is from format 1, which had no segments. */
  dimensions: string | null;
}

export const ALL_DIMENSIONS = DIMENSIONS.join(' ');
const FORMAT_1_DIMENSIONS =
  'PAGE ENTRY_PAGE EXIT_PAGE REFERRER SOURCE CHANNEL UTM_SOURCE UTM_MEDIUM UTM_CAMPAIGN COUNTRY BROWSER OS DEVICE';

export function hasDimension({ dimensions }: Period, name: string): boolean {
  return dimensions === ALL_DIMENSIONS || ` ${dimensions ?? FORMAT_1_DIMENSIONS} `.includes(` ${name} `);
}

/** Whether the day has segments with all of these dimensions. */
export function canBeScanned(period: Period, dimensions: readonly string[] = DIMENSIONS): boolean {
  return period.dimensions !== null && dimensions.every((name) => hasDimension(period, name));
}

const COLUMNS =
  'site_id AS siteId, grain, first_day AS firstDay, revision, generation, rollup_level AS level, dimensions';
export const OF_PERIOD = 'WHERE site_id = ? AND grain = ? AND first_day = ?';
export const keyOfPeriod = ({ siteId, grain, firstDay }: Period): [number, Grain, number] => [siteId, grain, firstDay];

export async function markChanged(tx: Transaction, { siteId, day }: SiteDay): Promise<void> {
  for (const key of [
    [siteId, 'day', day],
    [siteId, 'month', startOfMonth(day)],
  ]) {
    const sql = `UPDATE periods SET revision = revision + 1, rollup_level = 0, changed_at = ? ${OF_PERIOD}`;
    if (await tx.run(sql, [Date.now(), ...key])) continue;
    const columns = ['site_id', 'grain', 'first_day', 'revision', 'rollup_level', 'changed_at', 'dimensions'] as const;
    await tx.insertNew('periods', columns, [[...key, 1, 0, Date.now(), ALL_DIMENSIONS]]);
  }
}

export async function markEmptied(tx: Transaction, siteDay: SiteDay): Promise<void> {
  await markChanged(tx, siteDay);
  const sql = `UPDATE periods SET generation = generation + 1, dimensions = ? ${OF_PERIOD}`;
  await tx.run(sql, [ALL_DIMENSIONS, siteDay.siteId, 'day', siteDay.day]);
}

/** Tells whether the period was still at that revision, and below that level. */
export async function markRolledUp(tx: Transaction, period: Period, level: RollupLevel): Promise<boolean> {
  const sql = `UPDATE periods SET rollup_level = ?, dimensions = ? ${OF_PERIOD} AND revision = ? AND rollup_level < ?`;
  return (await tx.run(sql, [level, period.dimensions, ...keyOfPeriod(period), period.revision, level])) > 0;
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

export async function periodOfDay(tx: Transaction, { siteId, day }: SiteDay): Promise<Period | undefined> {
  return (await periodsWithin(tx, siteId, 'day', day, day))[0];
}

/** Latest first. */
export async function outdatedDays(tx: Transaction, siteId: number, start: number, end: number): Promise<number[]> {
  const periods = await tx.all<Period>(
    `SELECT ${COLUMNS} FROM periods WHERE site_id = ? AND grain = 'day' AND first_day BETWEEN ? AND ?
     AND (dimensions IS NULL OR dimensions <> ?) ORDER BY first_day DESC`,
    [siteId, start, end, ALL_DIMENSIONS],
  );
  return periods.filter((period) => !canBeScanned(period)).map(({ firstDay }) => firstDay);
}

/** Days come before months, which are made of them. A change in the future was made under a wrong clock. */
export function stalePeriods(tx: Transaction, quietMs: number): Promise<(Period & { timezone: string })[]> {
  return tx.all(
    `SELECT ${COLUMNS}, timezone FROM periods JOIN sites ON sites.id = site_id
     WHERE rollup_level = 0 AND ABS(changed_at - ?) >= ? ORDER BY grain, site_id, first_day`,
    [Date.now(), quietMs],
  );
}
