import type { Transaction } from '@tidemark/database';
import type { Dictionary } from './dictionary';
import { COLUMNS, type StoredEvent, toRow } from './event-row';
import { markPending } from './pending';

/** A larger write is an import's, whose visitors are read whole anyway. */
const MAX_EVENTS_NOTED_BY_ID = 5000;

/** Stores the events whose ids are new to the site, marks them as pending, and returns their number. */
export async function appendEvents(
  tx: Transaction,
  dictionary: Dictionary,
  siteId: number,
  events: readonly StoredEvent[],
  importId?: number,
): Promise<number> {
  // In the order of their index, a page of it is written once even if the cache cannot hold all that change.
  const rows = await dictionary.mapWithIds(
    tx,
    siteId,
    events.toSorted((a, b) => a.idHigh - b.idHigh),
    toRow,
  );
  const stored = await tx.insertNew('events', ['day', ...COLUMNS], rows, { site_id: siteId, import_id: importId });
  if (stored === 0) return 0;

  const byDay = new Map<number, StoredEvent[]>();
  for (const event of events) if (!byDay.get(event.day)?.push(event)) byDay.set(event.day, [event]);
  for (const [day, ofDay] of byDay) {
    const work =
      events.length <= MAX_EVENTS_NOTED_BY_ID
        ? { visitors: [], events: ofDay }
        : { visitors: [...new Set(ofDay.map(({ visitor }) => visitor))], events: [] };
    await markPending(tx, { siteId, day }, work);
  }
  return stored;
}
