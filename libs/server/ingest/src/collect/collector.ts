import { Calendar } from '@tidemark/calendar';
import type { Database } from '@tidemark/database';
import { type CollectReply, EVENT_LIMITS, type SiteDto } from '@tidemark/dto';
import { describeClient } from '@tidemark/enrich';
import type { StoredEvent } from '@tidemark/events';
import { causeOf, type CheckedRequest, collectRequestSchema } from '../event-schema';
import { toStoredEvent } from '../to-stored-event';
import { Drops } from './drops';
import { GroupCommit } from './group-commit';
import { RateLimit } from './rate-limit';
import { Refusal } from './refusal';
import { type CollectingSite, siteFinder } from './site-cache';
import { screen } from './steps';
import { VisitorKeys } from './visitor-keys';

export interface CollectorOptions {
  /** The most that one address may send, or 0 for no limit. */
  eventsPerMinute: number;
  locate(address: string): string | undefined;
}

/** Who sent a request, and when. Neither the address nor the user agent is stored. */
export interface Visit {
  receivedAt: number;
  address: string;
  userAgent: string;
  /** From a trusted proxy. */
  country?: string;
  /** The sender is itself among the trusted proxies, so it may speak for another address. */
  isTrusted?: boolean;
}

/** Takes the events that pages send. */
export class Collector {
  readonly drops: Drops;
  readonly commits: GroupCommit;
  readonly findSite: ReturnType<typeof siteFinder>;
  private readonly keys: VisitorKeys;
  private readonly rateLimit: RateLimit;

  constructor(
    database: Database,
    private readonly options: CollectorOptions,
  ) {
    this.drops = new Drops(database);
    this.findSite = siteFinder(database);
    this.keys = new VisitorKeys(database);
    this.commits = new GroupCommit(database);
    this.rateLimit = new RateLimit(options.eventsPerMinute);
  }

  /** Resolves once the accepted events are on disk. Throws a Refusal if nothing was stored. */
  async collect(body: unknown, visit: Visit): Promise<CollectReply> {
    const { site, events } = await this.check(body);
    this.limitRate(site, events.length, visit);
    const day = Calendar.of(site.timezone).dayOf(visit.receivedAt);
    const kept = events.filter((event) => {
      const drop = screen({ site, event, address: visit.address, userAgent: visit.userAgent, day });
      if (drop) this.drops.note(site, drop.reason, 1, drop.example);
      return !drop;
    });
    if (kept.length > 0) await this.commits.store(site.id, await this.enrich(site, kept, visit));
    return { accepted: kept.length, dropped: events.length - kept.length };
  }

  /** Forgets what is only kept for a while: the last minute's addresses, and past days' visitor keys. */
  async discardOld(): Promise<void> {
    this.rateLimit.discardOld(Date.now());
    await this.keys.discardOld();
  }

  private async check(body: unknown): Promise<{ site: CollectingSite; events: CheckedRequest['events'] }> {
    const { data: request, error } = collectRequestSchema.safeParse(body);
    if (error) {
      const cause = causeOf(error, 'The body');
      await this.noteInvalid(body, cause);
      throw new Refusal(400, cause);
    }
    const site = await this.findSite(request.site);
    if (!site) throw new Refusal(404, `There is no site ${JSON.stringify(request.site.slice(0, 253))}.`);
    return { site, events: request.events };
  }

  private async noteInvalid(body: unknown, cause: string): Promise<void> {
    const { site: name, events } = (body ?? {}) as { site?: unknown; events?: unknown };
    // The request is invalid whether or not the database is there to hear of it.
    const site = typeof name === 'string' ? await this.findSite(name).catch(() => undefined) : undefined;
    if (site) this.drops.note(site, 'INVALID', (Array.isArray(events) && events.length) || 1, cause);
  }

  private limitRate(site: SiteDto, events: number, { address, receivedAt }: Visit): void {
    const wait = this.rateLimit.secondsToWait(address, events, receivedAt);
    if (wait === 0) return;
    this.drops.note(site, 'RATE_LIMITED', events);
    throw new Refusal(429, `One address may send ${this.rateLimit.eventsPerMinute} events a minute.`, wait);
  }

  private async enrich(site: SiteDto, events: CheckedRequest['events'], visit: Visit): Promise<StoredEvent[]> {
    const { receivedAt, address, userAgent } = visit;
    const calendar = Calendar.of(site.timezone);
    const day = calendar.dayOf(receivedAt);
    const visitor = await this.keys.visitorOf(site.id, day, address, userAgent);
    const client = { ...describeClient(userAgent), country: visit.country ?? this.options.locate(address) };
    // Yesterday's key is gone, so no event can go back there.
    const earliest = Math.max(receivedAt - EVENT_LIMITS.ageMs, calendar.startOf(day));
    return events.map((event) => {
      const at = Math.max(earliest, receivedAt - Math.max(0, Math.round(event.age ?? 0)));
      return toStoredEvent(site, event, { at, day, visitor, client });
    });
  }
}
