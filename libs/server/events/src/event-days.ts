import type { Database } from '@tidemark/database';

/** Hops from day to day in the index, so that an empty stretch costs nothing. */
export async function* daysWithEventsBetween(
  database: Database,
  siteId: number,
  { start, end }: { start: number; end: number },
): AsyncGenerator<number> {
  const sql = 'SELECT day FROM events WHERE site_id = ? AND day BETWEEN ? AND ? ORDER BY day LIMIT 1';
  for (let from = start; ;) {
    const next = await database.read((tx) => tx.first<{ day: number }>(sql, [siteId, from, end]));
    if (!next) return;
    yield next.day;
    from = next.day + 1;
  }
}
