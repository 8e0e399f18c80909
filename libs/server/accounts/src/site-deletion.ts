import { type Database, yieldToWriters, Site, tablesWithColumn, type Transaction } from '@tidemark/database';
import { MINUTE_MS } from '@tidemark/dto';

/** Small enough for a cluster to replicate at once, and for the collector to keep its turn on SQLite. */
const ROWS_AT_A_TIME = 2000;

/** Collectors and imports that still had the site in hand may write its rows for a while. */
const STRAGGLERS_MS = 60 * MINUTE_MS;

/** The site is gone at once, and its domain free. `purgeDeletedSites` removes its data. */
export async function deleteSite(database: Database, siteId: number): Promise<void> {
  await database.write(async (tx) => {
    await tx.insertNew('deleted_sites', ['id', 'deleted_at'], [[siteId, Date.now()]]);
    await tx.manager.delete(Site, siteId);
  });
}

/** Removes up to `limit` of a site's rows from one table, and returns how many. */
type Remove = (tx: Transaction, siteId: number, limit: number) => Promise<number>;

const deleteFrom =
  (table: string): Remove =>
  (tx, siteId, limit) =>
    tx.run(`DELETE FROM \`${table}\` WHERE site_id = ? LIMIT ${limit}`, [siteId]);

/** Returns whether there was anything to remove. */
async function purgeTable(
  database: Database,
  [table, remove]: [string, Remove],
  siteId: number,
  deadline: number,
): Promise<boolean> {
  if (!(await database.read((tx) => tx.first(`SELECT 1 FROM \`${table}\` WHERE site_id = ? LIMIT 1`, [siteId]))))
    return false;
  while (Date.now() < deadline) {
    if ((await database.write((tx) => remove(tx, siteId, ROWS_AT_A_TIME))) < ROWS_AT_A_TIME) break;
    await yieldToWriters();
  }
  return true;
}

/** Deletes for about this long from every table with a `site_id`. Any process may take up what is left. */
export async function purgeDeletedSites(database: Database, maxMs: number, eraseTexts: Remove): Promise<void> {
  const deadline = Date.now() + maxMs;
  const sites = await database.read((tx) =>
    tx.all<{ id: number; deleted_at: number }>('SELECT id, deleted_at FROM deleted_sites'),
  );
  for (const { id, deleted_at: deletedAt } of sites) {
    // Texts go first. Millions of events take minutes to delete, but without their texts they name no page or person.
    const removals = new Map([['texts', eraseTexts]]);
    for (const table of await database.read((tx) => tablesWithColumn(tx, 'site_id'))) {
      if (!removals.has(table)) removals.set(table, deleteFrom(table));
    }
    let hadRows = false;
    for (const removal of removals) if (await purgeTable(database, removal, id, deadline)) hadRows = true;
    if (hadRows) await database.eraseDeletedRows();
    else if (Date.now() - deletedAt > STRAGGLERS_MS) {
      await database.write((tx) => tx.run('DELETE FROM deleted_sites WHERE id = ?', [id]));
    }
  }
}
