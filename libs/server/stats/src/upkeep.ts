import { type Database, pendingDays } from '@tidemark/database';
import { periodsToRollUp, rollUp } from './rollups/roll-up';
import { foldPending } from './sessions/fold';

export interface UpkeepOptions {
  /** Whether to make rollups too, of periods that nothing has changed for this long. */
  rollUpAfterMs?: number;
}

/** Cheap enough to ask every second on the thread that serves requests. */
export async function hasBacklog(database: Database, { rollUpAfterMs }: UpkeepOptions): Promise<boolean> {
  if ((await database.read((tx) => pendingDays(tx))).length > 0) return true;
  return rollUpAfterMs !== undefined && (await periodsToRollUp(database, rollUpAfterMs)).length > 0;
}

/** Brings sessions and rollups up to date. Any number of threads and processes may do so at once. */
export async function catchUp(database: Database, { rollUpAfterMs }: UpkeepOptions): Promise<void> {
  await foldPending(database);
  if (rollUpAfterMs === undefined) return;
  for (const period of await periodsToRollUp(database, rollUpAfterMs)) await rollUp(database, period);
}
