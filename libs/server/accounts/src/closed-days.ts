import type { Transaction } from '@tidemark/database';

export const BEFORE_ALL_DAYS = -(2 ** 31);
export const AFTER_ALL_DAYS = 2 ** 31 - 1;

/** Retention has closed the site's days before this one. They take no more events, and only their rollups are kept. */
export async function firstOpenDay(tx: Transaction, siteId: number): Promise<number> {
  const site = await tx.first<{ day: number | null }>('SELECT closed_before AS day FROM sites WHERE id = ?', [siteId]);
  return site?.day ?? BEFORE_ALL_DAYS;
}

/** Closes the days up to this one, which is the oldest open day with events. */
export async function closeDay(tx: Transaction, siteId: number, day: number): Promise<void> {
  const sql = 'UPDATE sites SET closed_before = ?, first_closed_day = COALESCE(first_closed_day, ?) WHERE id = ?';
  await tx.run(sql, [day + 1, day, siteId]);
}
