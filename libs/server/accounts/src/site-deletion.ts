import { type Database, yieldToWriters, Site, tablesWithColumn } from '@tidemark/database';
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

/** Returns whether there was anything to delete. */
async function purgeTable(database: Database, table: string, siteId: number, deadline: number): Promise<boolean> {
  const ofSite = `FROM \`${table}\` WHERE site_id = ?`;
  if (!(await database.read((tx) => tx.first(`SELECT 1 ${ofSite} LIMIT 1`, [siteId])))) return false;
  while (Date.now() < deadline) {
    if ((await database.write((tx) => tx.run(`DELETE ${ofSite} LIMIT ${ROWS_AT_A_TIME}`, [siteId]))) < ROWS_AT_A_TIME)
      break;
    await yieldToWriters();
  }
  return true;
}

/** Deletes for about this long from every table with a `site_id`. Any process may take up what is left. */
export async function purgeDeletedSites(database: Database, maxMs: number): Promise<void> {
  const deadline = Date.now() + maxMs;
  const sites = await database.read((tx) =>
    tx.all<{ id: number; deleted_at: number }>('SELECT id, deleted_at FROM deleted_sites'),
  );
  for (const { id, deleted_at: deletedAt } of sites) {
    let hadRows = false;
    for (const table of await database.read((tx) => tablesWithColumn(tx, 'site_id'))) {
      if (await purgeTable(database, table, id, deadline)) hadRows = true;
    }
    if (!hadRows && Date.now() - deletedAt > STRAGGLERS_MS) {
      await database.write((tx) => tx.run('DELETE FROM deleted_sites WHERE id = ?', [id]));
    }
  }
}
