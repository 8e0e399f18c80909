import type { Database } from '@tidemark/database';
import { periodsToRollUp, rollUp } from './rollups/roll-up';
import { ageOfTicket, pendingDays } from '@tidemark/events';
import { foldDays, foldPending } from './sessions/fold';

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

/** A day that has had no event for this long has been left behind by a file in order of time. */
const SETTLED_MS = 2500;
/** So many days are summed ahead while their writes wait for the import's commit. */
const ROLLUPS_AT_ONCE = 32;

/** One round of folding and rolling up behind an import in another thread. The days that it is still filling wait. */
export async function keepUp(database: Database): Promise<void> {
  const pending = await database.read((tx) => pendingDays(tx));
  const settled = pending.filter(({ lastTicket }) => ageOfTicket(lastTicket) > SETTLED_MS);
  const periods = await periodsToRollUp(database, SETTLED_MS);
  await Promise.all([
    foldDays(database, settled),
    ...periods.slice(0, ROLLUPS_AT_ONCE).map((period) => rollUp(database, period)),
  ]);
}
