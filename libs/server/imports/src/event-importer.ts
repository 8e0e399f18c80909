import { BEFORE_ALL_DAYS, firstOpenDay } from '@tidemark/accounts';
import { Calendar } from '@tidemark/calendar';
import type { Database } from '@tidemark/database';
import { EVENT_LIMITS, type SiteDto } from '@tidemark/dto';
import { appendEvents, Dictionary, digestVisitor, type StoredEvent } from '@tidemark/events';
import { causeOf, eventRecordSchema, toLabel, toStoredEvent } from '@tidemark/ingest';

/**
 * Ids are random, so a commit rewrites about one page of their index for each event, unless it has enough events to
 * share pages. Commits therefore grow as an import goes on, but stay short enough that the collector soon has its turn.
 */
const EVENTS_PER_COMMIT = { least: 10_000, most: 40_000 };

/** Checks events from a file and stores them in batches. */
export class EventImporter {
  stored = 0;
  /** Events whose id the site had already. */
  repeated = 0;
  /** Events of days that retention has closed. */
  tooOld = 0;
  private waiting: StoredEvent[] = [];
  /** The digests of the waiting events' visitors. */
  private readonly visitors = new Map<string, number>();
  private readonly calendar: Calendar;

  constructor(
    protected readonly database: Database,
    protected readonly site: SiteDto,
  ) {
    this.calendar = Calendar.of(site.timezone);
  }

  /** Whether it is time to call `commit`. */
  get isFull(): boolean {
    const { least, most } = EVENTS_PER_COMMIT;
    return this.waiting.length >= Math.min(most, Math.max(least, this.stored / 4));
  }

  /** Takes an event, or returns what is wrong with it. */
  add(candidate: unknown): string | undefined {
    const { data: event, error } = eventRecordSchema.safeParse(candidate);
    if (error) return causeOf(error, 'the event');
    const client = {
      country: event.country?.trim().toUpperCase() || undefined,
      browser: toLabel(event.browser, EVENT_LIMITS.label),
      os: toLabel(event.os, EVENT_LIMITS.label),
      device: toLabel(event.device, EVENT_LIMITS.label)?.toLowerCase(),
    };
    const { at } = event;
    const visitor = this.visitors.get(event.visitor) ?? digestVisitor(event.visitor);
    this.visitors.set(event.visitor, visitor);
    this.waiting.push(toStoredEvent(this.site, event, { at, day: this.calendar.dayOf(at), visitor, client }));
    return undefined;
  }

  async commit(): Promise<void> {
    const { waiting } = this;
    if (waiting.length === 0) return;
    this.waiting = [];
    this.visitors.clear();
    const firstDay = await this.database.read((tx) => firstOpenDay(tx, this.site.id));
    const events = firstDay === BEFORE_ALL_DAYS ? waiting : waiting.filter(({ day }) => day >= firstDay);
    const stored = await this.store(events);
    this.stored += stored;
    this.repeated += events.length - stored;
    this.tooOld += waiting.length - events.length;
  }

  /** Returns how many of the events were new. */
  protected store(events: StoredEvent[]): Promise<number> {
    const { database, site } = this;
    return database.write((tx) => appendEvents(tx, Dictionary.of(database), site.id, events));
  }
}
