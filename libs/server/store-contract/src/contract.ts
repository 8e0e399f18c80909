import { Calendar } from '@tidemark/calendar';
import { DatabaseUnavailableError } from '@tidemark/database';
import { DAY_MS, fromDayNumber, MINUTE_MS } from '@tidemark/dto';
import { deleteImportedEvents, pendingDays, type StoredEvent } from '@tidemark/events';
import { type Breakdown, DIMENSIONS, RequestLimits, type StoreQuery } from '@tidemark/query';
import {
  applyRetention,
  BUSY_EVENTS,
  catchUp,
  eraseUnusedTexts,
  keepUp,
  rebuild,
  sessionizePending,
  type Storage,
} from '@tidemark/sessions';
import fc from 'fast-check';
import { FIRST_DAY, FIRST_INSTANT, LAST_DAY, randomEvents, TIMEZONE } from './random-events';
import { TestSite } from './test-site';

const TOTALS: StoreQuery = { kind: 'totals', metrics: ['traffic', 'errors', 'events', 'samples', 'lcp'] };
const FUNNEL: StoreQuery = { kind: 'funnel', steps: [{ page: '/' }, { event: 'Brew' }] };
const BREAKDOWNS = DIMENSIONS.map((by): StoreQuery => ({
  kind: 'breakdown',
  metrics: ['traffic', 'errors', 'samples', 'lcp'],
  by,
  ranking: { by: ['traffic', 'sessions'], limit: 100, offset: 0 },
}));

const chunksOf = <Item>(items: Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));

/** What every store of sessions must do. Call it within a suite, with a function that opens an empty one. */
export function describeSessionStore(open: () => Promise<Storage>): void {
  let storage: Storage;
  let site: TestSite;
  beforeAll(async () => void (storage = await open()));
  beforeEach(async () => void (site = await TestSite.add(storage)));
  afterEach(() => jest.restoreAllMocks());
  afterAll(() => storage.database.close());

  const allDays = () => ({ siteId: site.id, start: FIRST_DAY - 2, end: LAST_DAY + 2 });
  const sessionize = () => sessionizePending(storage, allDays());

  const undo = async (importId: number, events: StoredEvent[]) => {
    for (let day = FIRST_DAY; day <= LAST_DAY; day++) {
      await storage.database.write((tx) =>
        deleteImportedEvents(tx, { siteId: site.id, day }, importId, -Number.MAX_SAFE_INTEGER),
      );
    }
    for (const event of events) site.events.delete(event);
  };

  describe('gives the figures of the reference', () => {
    it('for a site without events', () => site.expectRightAtRandom(1, 3));

    it('before anything is sessionized, and writes nothing to do so', async () => {
      await site.store(randomEvents({ seed: 2, count: 600 }));
      const full = new DatabaseUnavailableError(new Error('database or disk is full'));
      const writes = (['write', 'derive'] as const).map((mode) =>
        jest.spyOn(storage.database, mode).mockRejectedValue(full),
      );
      await site.expectRightAtRandom(2, 15);
      for (const write of writes) expect(write).not.toHaveBeenCalled();
    });

    it('with a backlog that it would rather store, when the disk is full', async () => {
      for (const some of chunksOf(randomEvents({ seed: 3, count: 5001 * 5, visitors: 2000 }), 5001))
        await site.store(some);
      const derive = jest
        .spyOn(storage.database, 'derive')
        .mockRejectedValue(new DatabaseUnavailableError(new Error('full')));
      await site.expectRight([TOTALS, FUNNEL]);
      expect(derive).toHaveBeenCalled();
    });

    it('once its days and months are quiet', async () => {
      await site.store(randomEvents({ seed: 4, count: 900 }));
      await catchUp(storage, site.id);
      await site.expectRight([TOTALS, ...BREAKDOWNS]);
      await site.expectRightAtRandom(4, 80);
    });

    it('while events arrive in any order, late and more than once', async () => {
      const batches = chunksOf(randomEvents({ seed: 5, count: 600 }), 20);
      for (const [index, batch] of batches.entries()) {
        await site.store([...batch, ...batches[index >> 1].slice(0, 5)]);
        if (index % 7 === 3) await catchUp(storage, site.id);
        else if (index % 3 > 0) await sessionize();
        await site.expectRightAtRandom(500 + index, 2);
      }
    });

    it('for busy visitors, whose events are added and not read again', async () => {
      // Events come only in every other hour at first, and the last few join those sessions.
      const within = (hours: number[]) =>
        fc
          .tuple(fc.constantFrom(...hours), fc.nat(59))
          .map(([hour, minute]) => FIRST_INSTANT + DAY_MS / 3 + (hour * 60 + minute) * MINUTE_MS);
      const early = randomEvents({ seed: 6, count: 4 * BUSY_EVENTS, visitors: 2, at: within([2, 4, 6]) });
      const late = randomEvents({ seed: 7, count: 24, visitors: 3, at: within([0, 1, 3, 5]) });
      const batches = [...chunksOf(early, 150), ...chunksOf(late, 4)];
      for (const [index, batch] of batches.entries()) {
        await site.store([...batch, ...batches[index >> 1].slice(0, 3)]);
        if (index % 4 !== 3) await sessionize();
        if (index > 10) await site.expectRightAtRandom(600 + index, 1);
      }
      await catchUp(storage, site.id);
      await site.expectRight([TOTALS, FUNNEL, ...BREAKDOWNS]);
      await rebuild(storage, site.id);
      await site.expectRightAtRandom(6, 3);
    });

    it('after events are deleted, with whole visitors among them', async () => {
      const imported = randomEvents({ seed: 8, count: 300, visitors: 12 });
      await site.store(randomEvents({ seed: 9, count: 300, visitors: 6 }));
      await site.store(imported, 77);
      await catchUp(storage, site.id);
      await undo(77, imported);
      for (const next of [sessionize, () => catchUp(storage, site.id), () => Promise.resolve()]) {
        await site.expectRight([TOTALS, FUNNEL, ...BREAKDOWNS]);
        await next();
      }
    });

    it("after a change of the site's zone", async () => {
      await site.store(randomEvents({ seed: 10, count: 500 }));
      await catchUp(storage, site.id);
      await site.change({}, 'Asia/Tokyo');
      await rebuild(storage, site.id);
      await site.expectRightAtRandom(10, 10);
    });

    it('while a rebuild runs', async () => {
      await site.store(randomEvents({ seed: 11, count: 500 }));
      await catchUp(storage, site.id);
      let isRebuilding = true;
      const rebuilding = rebuild(storage, site.id).finally(() => (isRebuilding = false));
      do {
        await site.expectRight([TOTALS, FUNNEL]);
        await new Promise(setImmediate);
      } while (isRebuilding);
      await rebuilding;
    });

    it('behind an import, whose days are left alone until they have settled', async () => {
      let now = Date.now();
      jest.spyOn(Date, 'now').mockImplementation(() => now);
      const pending = () => storage.database.read((tx) => pendingDays(tx, allDays()));
      await site.store(randomEvents({ seed: 12, count: 100 }));
      await keepUp(storage, site.id);
      expect(await pending()).not.toEqual([]);
      // Sessions, then days, then months.
      for (let round = 0; round < 3; round++) {
        now += MINUTE_MS;
        await keepUp(storage, site.id);
      }
      expect([await pending(), await storage.store.upkeep({ quietMs: 0, siteId: site.id })]).toEqual([[], []]);
      await site.expectRight([TOTALS, ...BREAKDOWNS]);
    });
  });

  it('keeps the totals and breakdowns of closed days, and refuses to tell more of them', async () => {
    const firstOpen = FIRST_DAY + 3;
    await site.store(randomEvents({ seed: 13, count: 600 }));
    await site.change({ retentionDays: 30 });
    await applyRetention(storage, site.id, Calendar.of(TIMEZONE).startOf(firstOpen + 30));

    await site.expectRight([TOTALS, { ...TOTALS, kind: 'series', interval: 'DAY' } as StoreQuery, ...BREAKDOWNS]);
    await site.expectRightAtRandom(13, 5, { start: firstOpen });
    await expect(site.query([FUNNEL])).rejects.toThrow(`deleted those before ${fromDayNumber(firstOpen)}`);
    const filters = [{ dimension: 'COUNTRY' as const, operator: 'IS' as const, values: ['DE'] }];
    await expect(site.query([TOTALS], { filters })).rejects.toThrow(fromDayNumber(firstOpen));
  });

  describe('erases the texts of deleted events', () => {
    const secretEvents = (seed: number) =>
      randomEvents({ seed, count: 60 }).map((event, n): StoredEvent => ({
        ...event,
        page: `/secret/${n}`,
        link: `https://example.com?utm_term=secret${n}`,
        body: [
          { type: 'pageview' },
          { type: 'error', message: `secret ${n}` },
          { type: 'custom', name: 'Brew', props: { secret: `secret${n}` } },
        ][n % 3] as any,
      }));
    const secrets = async () => {
      const sql = "SELECT value FROM texts WHERE site_id = ? AND value LIKE '%secret%'";
      return (await storage.database.read((tx) => tx.lists<[string]>(sql, [site.id]))).flat();
    };

    it('and no others, even those that arrive again while it does so', async () => {
      const imported = secretEvents(15);
      await site.store(randomEvents({ seed: 16, count: 300 }));
      await site.store(imported, 78);
      await catchUp(storage, site.id);
      await undo(78, imported);
      // This process has cached the ids of its texts, and its day has been looked at already.
      const again = { ...imported[0], day: FIRST_DAY, at: FIRST_INSTANT };
      const textsInUse = storage.store.textsInUse.bind(storage.store);
      jest.spyOn(storage.store, 'textsInUse').mockImplementation(async (at) => {
        if (at.day === LAST_DAY - 1) await site.store([again]);
        return textsInUse(at);
      });
      await eraseUnusedTexts(storage, site.id);
      expect((await secrets()).sort()).toEqual(['/secret/0', 'https://example.com?utm_term=secret0']);

      await site.store(imported.slice(1, 6));
      await site.expectRight([TOTALS, ...BREAKDOWNS]);
      await rebuild(storage, site.id);
      await site.expectRightAtRandom(15, 5);
    });

    it('but not those that the rollups of closed days show', async () => {
      await site.store(secretEvents(17));
      await site.change({ retentionDays: 30 });
      await applyRetention(storage, site.id, Calendar.of(TIMEZONE).startOf(LAST_DAY + 31));
      await eraseUnusedTexts(storage, site.id);

      // Properties and whole links are in no rollup, and of an error group only the latest message of a day is.
      const left = await secrets();
      expect(left.filter((text) => /^(secret$|secret2$|https:|\{)|^\/secret\/2$/.test(text))).toEqual([]);
      expect(left).toEqual(expect.arrayContaining(['/secret/0', '/secret/1', 'secret0']));
      const ranking = { by: ['errors', 'occurrences'], limit: 1, offset: 0 } as const;
      const [{ rows }] = (await site.query([
        { kind: 'breakdown', metrics: ['errors'], by: 'errorGroup', ranking },
      ])) as Breakdown[];
      expect(left).toContainEqual(expect.stringContaining(rows[0].latest!.message));
    });
  });

  it('sessionizes the other days when one fails, and still counts that one', async () => {
    await site.store(randomEvents({ seed: 14, count: 200 }));
    const write = storage.store.write.bind(storage.store);
    jest
      .spyOn(storage.store, 'write')
      .mockImplementation((tx, at, visitorDays) =>
        at.day === FIRST_DAY ? Promise.reject(new Error('Too large')) : write(tx, at, visitorDays),
      );
    await expect(sessionize()).rejects.toThrow('Too large');
    expect((await storage.database.read((tx) => pendingDays(tx, allDays()))).map(({ day }) => day)).toEqual([
      FIRST_DAY,
    ]);
    await site.expectRight([TOTALS, FUNNEL]);
  });

  it('stops a request that has run out of time, or whose client has gone', async () => {
    await expect(site.query([TOTALS], {}, RequestLimits.create(Date.now() - 1))).rejects.toThrow(
      'stopped after 30 seconds',
    );
    const limits = RequestLimits.create();
    limits.cancel();
    await expect(site.query([TOTALS], {}, limits)).rejects.toMatchObject({ code: 'CANCELLED' });
  });
}
