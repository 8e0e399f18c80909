import { firstOpenDay } from '@tidemark/accounts';
import { type Database, Import, type Transaction, yieldToWriters } from '@tidemark/database';
import { fromDayNumber, InputError } from '@tidemark/dto';
import { daysWithEventsBetween, markPending, type SiteDay } from '@tidemark/events';
import { asItStands, type PastImport } from './history';

const EVENTS_PER_DELETE = 2000;
/** A change of the site's zone may since have moved events to a neighbouring day. */
const MAX_DAYS_MOVED = 2;

/** Marks an import as one to undo. Any server then takes it up, also after a restart. */
export function requestUndo(database: Database, siteId: number, id: number): Promise<PastImport> {
  return database.write(async (tx) => {
    await tx.lock('imports', id);
    const record = await tx.manager.findOneBy(Import, { id, siteId });
    if (!record) throw new InputError('The site has no such import.', 'id');
    const { state, lastDay, outcome } = asItStands(record);
    if (state === 'RUNNING') throw new InputError('The import is still running. Undo it once it has ended.', 'id');
    if (state === 'UNDOING' || state === 'UNDONE') return record;
    const firstOpen = await firstOpenDay(tx, siteId);
    if (lastDay !== null && lastDay < firstOpen) {
      const closed = `Retention has closed the days before ${fromDayNumber(firstOpen)}`;
      throw new InputError(`${closed}, so this import's figures can no longer be taken out.`, 'id');
    }
    await tx.manager.update(Import, id, { state: 'UNDOING', outcome });
    return tx.manager.findOneByOrFail(Import, { id });
  });
}

/** Deletes some of the import's events, from one visitor on. Returns the visitor to go on from, if there are more. */
async function removeSome(tx: Transaction, id: number, siteDay: SiteDay, from: number): Promise<number | undefined> {
  const { siteId, day } = siteDay;
  await tx.lock('sites', siteId);
  if (day < (await firstOpenDay(tx, siteId))) return undefined;
  const ofImport = 'FROM events WHERE site_id = ? AND day = ? AND import_id = ? AND visitor';
  const rows = await tx.all<{ visitor: number }>(
    `SELECT visitor ${ofImport} >= ? ORDER BY visitor LIMIT ${EVENTS_PER_DELETE}`,
    [siteId, day, id, from],
  );
  const last = rows.at(-1)?.visitor;
  if (last === undefined) return undefined;

  const removed = await tx.run(`DELETE ${ofImport} BETWEEN ? AND ? ORDER BY visitor LIMIT ${rows.length}`, [
    ...[siteId, day, id],
    ...[from, last],
  ]);
  await markPending(tx, siteDay, [...new Set(rows.map(({ visitor }) => visitor))]);
  await tx.run('UPDATE imports SET removed_events = removed_events + ? WHERE id = ?', [removed, id]);
  return rows.length === EVENTS_PER_DELETE ? last : undefined;
}

/** Removes what the import was first to store. Any number of processes may do so at once. */
export async function undoImport(database: Database, id: number, updateReports: () => Promise<void>): Promise<void> {
  const record = await database.read(({ manager }) => manager.findOneBy(Import, { id, state: 'UNDOING' }));
  if (!record) return;
  const { siteId, firstDay, lastDay } = record;
  if (firstDay !== null && lastDay !== null) {
    const range = { start: firstDay - MAX_DAYS_MOVED, end: lastDay + MAX_DAYS_MOVED };
    for await (const day of daysWithEventsBetween(database, siteId, range)) {
      for (let from: number | undefined = -Number.MAX_SAFE_INTEGER; from !== undefined;) {
        const visitor: number = from;
        from = await database.write((tx) => removeSome(tx, id, { siteId, day }, visitor));
        await yieldToWriters();
      }
    }
    await updateReports();
  }
  await database.write(({ manager }) => manager.update(Import, id, { state: 'UNDONE' }));
}
