import type { Transaction } from '@tidemark/database';
import { fromDayNumber, InputError } from '@tidemark/dto';

export const BEFORE_ALL_DAYS = -(2 ** 31);

/** Retention has closed the site's days before this one. They take no more events, and only their rollups are kept. */
export async function firstOpenDay(tx: Transaction, siteId: number): Promise<number> {
  const site = await tx.first<{ day: number | null }>('SELECT closed_before AS day FROM sites WHERE id = ?', [siteId]);
  return site?.day ?? BEFORE_ALL_DAYS;
}

/** To be called before reading these days' sessions or events, which would otherwise seem to be empty. */
export async function refuseClosedDays(tx: Transaction, siteId: number, days: number[]): Promise<void> {
  if (days.length === 0) return;
  const first = await firstOpenDay(tx, siteId);
  if (days.every((day) => day >= first)) return;
  throw new InputError(
    `This report needs single events, and retention has deleted those before ${fromDayNumber(first)}. ` +
      'Start on that day or later. Earlier days have only their totals: no filters, hours or funnels.',
    'start',
  );
}
