import { addSite, findSite } from '@tidemark/accounts';
import { Site } from '@tidemark/database';
import { appendEvents, Dictionary, type StoredEvent } from '@tidemark/events';
import { RequestLimits, type StoreQuery, type StoreScope } from '@tidemark/query';
import type { Storage } from '@tidemark/sessions';
import { expectResults } from './expect-results';
import { FIRST_DAY, LAST_DAY, TIMEZONE } from './random-events';
import { randomBatches, type TestScope } from './random-queries';

let sites = 0;

/** A site in a store, with the events that it should count. */
export class TestSite {
  readonly events = new Set<StoredEvent>();
  timezone = TIMEZONE;

  private constructor(
    readonly storage: Storage,
    readonly id: number,
  ) {}

  static async add(storage: Storage): Promise<TestSite> {
    const site = new TestSite(
      storage,
      (await addSite(storage.database, { domain: `${++sites}.example.net`, timezone: TIMEZONE })).id,
    );
    await site.change({ hosts: ['example.com'] });
    return site;
  }

  async change(settings: Partial<Site['settings']>, timezone = this.timezone): Promise<void> {
    this.timezone = timezone;
    await this.storage.database.write(async (tx) => {
      const before = (await findSite(tx, this.id))!.settings;
      await tx.manager.update(Site, this.id, { timezone, settings: { ...before, ...settings } });
    });
  }

  async store(events: StoredEvent[], importId?: number): Promise<void> {
    const { database } = this.storage;
    await database.write((tx) => appendEvents(tx, Dictionary.of(database), this.id, events, importId));
    for (const event of events) this.events.add(event);
  }

  scope(parts: Partial<TestScope> = {}): StoreScope {
    return {
      siteId: this.id,
      timezone: this.timezone,
      start: FIRST_DAY,
      end: LAST_DAY,
      filters: [],
      goals: [],
      ...parts,
    };
  }

  query(queries: StoreQuery[], parts?: Partial<TestScope>, limits = RequestLimits.create()) {
    return this.storage.store.query(this.scope(parts), queries, limits);
  }

  /** Compares the store's results with the reference's. */
  async expectRight(queries: StoreQuery[], parts?: Partial<TestScope>): Promise<void> {
    expectResults([...this.events], this.scope(parts), queries, await this.query(queries, parts));
  }

  async expectRightAtRandom(seed: number, batches: number, parts?: Partial<TestScope>): Promise<void> {
    for (const { scope, queries } of randomBatches(seed, batches))
      await this.expectRight(queries, { ...scope, ...parts });
  }
}
