import { Calendar } from '@tidemark/calendar';
import type { Transaction } from '@tidemark/database';
import type { SiteDto } from '@tidemark/dto';
import {
  type Dictionary,
  type EventKey,
  eventKeysFrom,
  type PendingWork,
  readEventsById,
  readEventsOfVisitors,
  type SiteDay,
  type StoredEvent,
} from '@tidemark/events';
import type { VisitorDay } from '@tidemark/query';
import { BUSY_EVENTS } from './busy-visitors';
import { type Sessionize, sessionizer } from './sessionize';

const VISITORS_PER_READ = 128;
const EVENTS_PER_READ = 2 * BUSY_EVENTS;
/** About 60,000 events without long texts. */
const MAX_WEIGHT = 12_000_000;

/** Roughly in proportion to the memory that sessionizing it takes. */
function weightOf({ page, link, body }: StoredEvent): number {
  let weight = 150 + page.length + link.length;
  if (body.type === 'error') weight += body.message.length + (body.stack?.length ?? 0);
  if (body.type !== 'custom') return weight;
  for (const [name, value] of Object.entries(body.props ?? {})) weight += 50 + name.length + String(value).length;
  return weight;
}

function byVisitor<Item extends { visitor: number }>(items: Item[]): Map<number, Item[]> {
  const groups = new Map<number, Item[]>();
  for (const item of items) if (!groups.get(item.visitor)?.push(item)) groups.set(item.visitor, [item]);
  return groups;
}

export interface DaySource {
  tx: Transaction;
  dictionary: Dictionary;
  site: SiteDto;
  day: number;
}

/** As much of a day's pending work as fits in memory, turned into sessions. Making one writes nothing. */
export class Batch {
  readonly visitorDays: VisitorDay[] = [];
  /** The work that did not fit. */
  readonly rest: PendingWork = { visitors: [], events: [] };
  /** Visitors with events that the site's zone puts on another open day, by that day. */
  readonly misplaced = new Map<number, Set<number>>();
  /** The day's busy visitors once the batch is stored. */
  readonly busy: Set<number>;
  private weight = 0;
  private readonly siteDay: SiteDay;
  private readonly sessionize: Sessionize;

  private constructor(
    private readonly source: DaySource,
    busy: ReadonlySet<number>,
  ) {
    this.busy = new Set(busy);
    this.siteDay = { siteId: source.site.id, day: source.day };
    this.sessionize = sessionizer(source.site);
  }

  static async of(source: DaySource, work: PendingWork, busy: ReadonlySet<number>): Promise<Batch> {
    const batch = new Batch(source, busy);
    const whole = new Set(work.visitors);
    for (const { visitor } of work.events) if (!busy.has(visitor)) whole.add(visitor);
    await batch.addEvents(work.events.filter(({ visitor }) => !whole.has(visitor)));
    await batch.replaceVisitors([...whole].sort((a, b) => a - b));
    return batch;
  }

  private async addEvents(keys: EventKey[]): Promise<void> {
    const { tx, dictionary } = this.source;
    let from = 0;
    for (; from < keys.length && this.weight < MAX_WEIGHT; from += EVENTS_PER_READ) {
      for (const [visitor, own] of byVisitor(keys.slice(from, from + EVENTS_PER_READ))) {
        const ids = new Set(own.map(({ idHigh }) => idHigh));
        const events = await readEventsById(tx, dictionary, this.siteDay, visitor, ids);
        if (events.length > 0) this.take(visitor, events, true);
      }
    }
    this.rest.events = keys.slice(from);
  }

  private async replaceVisitors(visitors: number[]): Promise<void> {
    const { tx, dictionary } = this.source;
    let next = 0;
    while (next < visitors.length && this.weight < MAX_WEIGHT) {
      const asked = visitors.slice(next, next + VISITORS_PER_READ);
      const events = await readEventsOfVisitors(tx, dictionary, this.siteDay, asked, EVENTS_PER_READ);
      const cutAt = events[EVENTS_PER_READ - 1];
      const groups = byVisitor(events);
      for (const visitor of asked) {
        const own = groups.get(visitor) ?? [];
        const isBusy = own.length > BUSY_EVENTS;
        // The next read begins with this visitor.
        if (visitor === cutAt?.visitor && !isBusy) break;
        if (isBusy) this.busy.add(visitor);
        else this.busy.delete(visitor);
        this.take(visitor, own, false);
        next++;
        if (visitor !== cutAt?.visitor) continue;
        this.rest.events = this.rest.events.concat(await eventKeysFrom(tx, this.siteDay, cutAt));
        break;
      }
    }
    this.rest.visitors = visitors.slice(next);
  }

  private take(visitor: number, events: StoredEvent[], isAddition: boolean): void {
    const { site, day } = this.source;
    const calendar = Calendar.of(site.timezone);
    const [start, end] = [calendar.startOf(day), calendar.startOf(day + 1)];
    for (const event of events) {
      this.weight += weightOf(event);
      if (event.at >= start && event.at < end) continue;
      const properDay = calendar.dayOf(event.at);
      // A closed day's figures are final, so its share stays where it is counted.
      if (properDay < (site.closedBefore ?? -Infinity)) continue;
      this.misplaced.set(properDay, (this.misplaced.get(properDay) ?? new Set<number>()).add(visitor));
    }
    this.visitorDays.push({ visitor, sessions: this.sessionize(events, this.busy.has(visitor)), isAddition });
  }
}
