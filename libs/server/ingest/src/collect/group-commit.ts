import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Database, DatabaseUnavailableError } from '@tidemark/database';
import { Refusal } from './refusal';
import { appendEvents, Dictionary, type StoredEvent } from '@tidemark/events';

const MAX_QUEUED_EVENTS = 20_000;
const MAX_EVENTS_PER_COMMIT = 2000;
const PATIENCE_MS = 5000;

interface Parcel {
  siteId: number;
  events: StoredEvent[];
  resolve(): void;
  reject(error: unknown): void;
}

const countEvents = (parcels: Parcel[]): number => parcels.reduce((sum, { events }) => sum + events.length, 0);

/** Lets all requests that are waiting share one commit, and so one flush to disk. */
export class GroupCommit {
  /** Events that wait for a commit, or are in one. */
  queuedEvents = 0;
  /** Events acknowledged since the start, repeats included. */
  committedEvents = 0;
  /** Events that the database or a full queue turned away since the start. */
  refusedEvents = 0;
  /** Why the database refused the latest commit, if it did. */
  lastFailure: DatabaseUnavailableError | undefined;
  private readonly queue: Parcel[] = [];
  private isDraining = false;

  constructor(
    private readonly database: Database,
    private readonly capacity = MAX_QUEUED_EVENTS,
  ) {}

  /** Resolves once the events are on disk. */
  store(siteId: number, events: StoredEvent[]): Promise<void> {
    if (this.queuedEvents + events.length > this.capacity) {
      this.refusedEvents += events.length;
      return Promise.reject(new Refusal(503, 'The queue of events is full.', 5));
    }
    this.queuedEvents += events.length;
    return new Promise((resolve, reject) => {
      this.queue.push({ siteId, events, resolve, reject });
      if (!this.isDraining) void this.drain();
    });
  }

  private async drain(): Promise<void> {
    this.isDraining = true;
    while (this.queue.length > 0) {
      // Every request that has already reached the machine joins the queue first.
      await nextTurn();
      let [parcels, events] = [0, 0];
      while (parcels < this.queue.length && events < MAX_EVENTS_PER_COMMIT)
        events += this.queue[parcels++]?.events.length ?? 0;
      await this.commit(this.queue.splice(0, parcels));
      this.queuedEvents -= events;
    }
    this.isDraining = false;
  }

  private async commit(parcels: Parcel[]): Promise<void> {
    const bySite = new Map<number, StoredEvent[]>();
    for (const { siteId, events } of parcels) if (!bySite.get(siteId)?.push(...events)) bySite.set(siteId, [...events]);
    try {
      await this.database.write(async (tx) => {
        for (const [siteId, events] of bySite) await appendEvents(tx, Dictionary.of(this.database), siteId, events);
      }, PATIENCE_MS);
      this.committedEvents += countEvents(parcels);
      this.lastFailure = undefined;
      for (const parcel of parcels) parcel.resolve();
    } catch (error) {
      if (error instanceof DatabaseUnavailableError) this.lastFailure = error;
      if (parcels.length === 1 || error instanceof DatabaseUnavailableError) {
        this.refusedEvents += countEvents(parcels);
        for (const parcel of parcels) parcel.reject(error);
      } else {
        // One of them is the cause, and must not take the others with it.
        for (const parcel of parcels) await this.commit([parcel]);
      }
    }
  }
}
