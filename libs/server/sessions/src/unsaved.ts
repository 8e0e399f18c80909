import { type PendingWork, readPending, visitorsOfDay } from '@tidemark/events';
import type { VisitorDay } from '@tidemark/query';
import { Batch, type DaySource } from './batch';
import { busyVisitorsOf } from './busy-visitors';

// Reports get the sessions that are not stored yet from here, so they need no write.

async function* workThrough(
  source: DaySource,
  work: PendingWork,
  state: { busy: ReadonlySet<number> },
): AsyncGenerator<VisitorDay[]> {
  for (let rest = work; rest.visitors.length + rest.events.length > 0;) {
    const batch = await Batch.of(source, rest, state.busy);
    [rest, state.busy] = [batch.rest, batch.busy];
    yield batch.visitorDays;
  }
}

/** The changes that would bring the day's stored sessions up to date, in order. */
export async function* pendingSessions(source: DaySource): AsyncGenerator<VisitorDay[]> {
  const pending = { siteId: source.site.id, day: source.day, lastTicket: Number.MAX_SAFE_INTEGER };
  const state = { busy: await busyVisitorsOf(source.tx, pending) };
  for (let after: number | undefined = -1; after !== undefined;) {
    const work: PendingWork & { tickets: number[] } = await readPending(source.tx, pending, after);
    yield* workThrough(source, work, state);
    after = work.tickets.at(-1);
  }
}

/** All of the day's sessions, from its events alone. */
export async function* allSessions(source: DaySource): AsyncGenerator<VisitorDay[]> {
  const visitors = await visitorsOfDay(source.tx, { siteId: source.site.id, day: source.day });
  yield* workThrough(source, { visitors, events: [] }, { busy: new Set() });
}
