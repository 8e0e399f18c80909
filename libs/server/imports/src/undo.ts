import { firstOpenDay } from '@tidemark/accounts';
import { type Database, Import, type Transaction, yieldToWriters } from '@tidemark/database';
import { fromDayNumber, InputError } from '@tidemark/dto';
import { type DayRange, daysWithEventsIn, deleteImportedEvents, MAX_DAYS_MOVED, type SiteDay } from '@tidemark/events';
import { catchUp, type Storage } from '@tidemark/sessions';
import { asItStands, type PastImport } from './history';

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
  const { deleted, next } = await deleteImportedEvents(tx, siteDay, id, from);
  await tx.run('UPDATE imports SET removed_events = removed_events + ? WHERE id = ?', [deleted, id]);
  return next;
}

async function removeAll(database: Database, id: number, range: DayRange): Promise<void> {
  for (const day of await database.read((tx) => daysWithEventsIn(tx, range))) {
    for (let from: number | undefined = -Number.MAX_SAFE_INTEGER; from !== undefined;) {
      const visitor: number = from;
      from = await database.write((tx) => removeSome(tx, id, { siteId: range.siteId, day }, visitor));
      await yieldToWriters();
    }
  }
}

/** Removes what the import was first to store. Any number of processes may do so at once. */
export async function undoImport(storage: Storage, id: number): Promise<void> {
  const { database } = storage;
  const readRecord = (): Promise<Import | null> =>
    database.read(({ manager }) => manager.findOneBy(Import, { id, state: 'UNDOING' }));
  let record = await readRecord();
  if (!record) return;
  const { siteId, firstDay, lastDay } = record;
  if (firstDay !== null && lastDay !== null) {
    // A change of the site's zone moves events to neighbouring days, and may move some to a day that is done already.
    const range = { siteId, start: firstDay - MAX_DAYS_MOVED, end: lastDay + MAX_DAYS_MOVED };
    for (
      let removed = -1;
      record && record.removed > removed && record.removed < record.stored;
      record = await readRecord()
    ) {
      removed = record.removed;
      await removeAll(database, id, range);
    }
    await catchUp(storage, siteId);
  }
  await database.write(({ manager }) => manager.update(Import, id, { state: 'UNDONE' }));
}
