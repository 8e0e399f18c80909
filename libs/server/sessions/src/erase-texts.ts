import { AFTER_ALL_DAYS, BEFORE_ALL_DAYS } from '@tidemark/accounts';
import { daysWithEventsIn, TextSweep } from '@tidemark/events';
import { sessionizePending } from './sessionize-pending';
import type { Storage } from './storage';
import { allDaysOf } from './upkeep';

/** After events have been deleted, erases the texts that no event, session or rollup of the site names any more. */
export async function eraseUnusedTexts(storage: Storage, siteId: number): Promise<void> {
  const { database, store } = storage;
  const sweep = await TextSweep.begin(database, siteId);
  if (!sweep) return;
  // Until then, sessions still name the texts of the deleted events.
  await sessionizePending(storage, allDaysOf(siteId));
  const days = await database.read(async (tx) => [
    ...(await daysWithEventsIn(tx, allDaysOf(siteId))),
    ...(await store.daysOf(tx, siteId, BEFORE_ALL_DAYS, AFTER_ALL_DAYS)),
  ]);
  for (const day of new Set(days)) {
    await sweep.keepThoseOfEvents(day);
    sweep.keep(await store.textsInUse({ siteId, day }));
  }
  await sweep.eraseTheRest();
}
