import { type Database, Site, type Transaction, yieldToWriters } from '@tidemark/database';
import { markChanged } from '../rollups/periods';
import { claimPending, Dictionary, type PendingDay, pendingDays, readEvents, type StoredEvent } from '@tidemark/events';
import { type Block, encodeSessions } from './block-format';
import { replaceSessions } from './block-store';
import { sessionizer } from './sessionize';

/** How long a fold may keep the write lock busy before it lets others in. */
const TURN_MS = 25;

/** Derives the sessions of some pending visitors, and tells whether more are waiting. */
export async function foldSome(tx: Transaction, database: Database, pending: PendingDay): Promise<boolean> {
  const dictionary = Dictionary.of(database);
  await tx.lock('sites', pending.siteId);
  const { visitors, hasMore } = await claimPending(tx, pending);
  const site = await tx.manager.findOneBy(Site, { id: pending.siteId });
  // What is left of a closed day's events must not replace its figures.
  if (!site || visitors.length === 0 || pending.day < (site.closedBefore ?? -Infinity)) return hasMore;

  const byVisitor = new Map<number, StoredEvent[]>(visitors.map((visitor) => [visitor, []]));
  for (const event of await readEvents(tx, dictionary, pending, visitors)) byVisitor.get(event.visitor)?.push(event);
  const toSessions = sessionizer(site);
  const encoded = await dictionary.mapWithIds(tx, site.id, [...byVisitor], ([visitor, events], idOf) => {
    return [visitor, encodeSessions(pending.day, toSessions(events, idOf))] as const;
  });
  const sessions: Block = new Map(encoded);

  if (await replaceSessions(tx, pending, sessions)) await markChanged(tx, pending);
  return hasMore;
}

/** Folds what is pending at the time of the call: everywhere, or within a site's range of days. */
export async function foldPending(
  database: Database,
  within?: { siteId: number; start: number; end: number },
  beforeEachStep?: () => void,
): Promise<void> {
  await foldDays(database, await database.read((tx) => pendingDays(tx, within)), beforeEachStep);
}

export async function foldDays(database: Database, days: PendingDay[], beforeEachStep?: () => void): Promise<void> {
  let turnBegan = performance.now();
  for (const pending of days) {
    do {
      beforeEachStep?.();
      if (performance.now() - turnBegan > TURN_MS) {
        await yieldToWriters();
        turnBegan = performance.now();
      }
    } while (await database.derive((tx) => foldSome(tx, database, pending)));
  }
}
