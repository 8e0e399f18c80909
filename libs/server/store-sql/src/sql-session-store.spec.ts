import { Calendar } from '@tidemark/calendar';
import { openDatabase } from '@tidemark/database';
import { fromDayNumber, MINUTE_MS } from '@tidemark/dto';
import { digestId } from '@tidemark/events';
import { RequestLimits, type StoreQuery, type TextKey } from '@tidemark/query';
import { applyRetention, catchUp, describeUpgrade, sessionizePending, type Storage, upgrade } from '@tidemark/sessions';
import { randomEvents, TestSite } from '@tidemark/store-contract';
import { describeOnEachDatabase } from '@tidemark/testing';
import fc from 'fast-check';
import { type ScanHelpers, SqlSessionStore, takePartInScan } from '.';
import { ALL_DIMENSIONS } from './periods';

const TOTALS: StoreQuery = { kind: 'totals', metrics: ['traffic'] };
const FUNNEL: StoreQuery = { kind: 'funnel', steps: [{ page: '/' }, { page: '/tea' }] };
const breakdownBy = (by: TextKey): StoreQuery => ({
  kind: 'breakdown',
  metrics: ['traffic'],
  by,
  ranking: { by: ['traffic', 'sessions'], limit: 10, offset: 0 },
});

describeOnEachDatabase('column segments in a database', (newDatabase) => {
  let storage: Storage;
  let site: TestSite;
  beforeAll(async () => {
    const database = await openDatabase(await newDatabase());
    storage = { database, store: new SqlSessionStore(database) };
  });
  beforeEach(async () => void (site = await TestSite.add(storage)));
  afterAll(() => storage.database.close());

  const run = (sql: string, ...values: (string | null)[]) =>
    storage.database.write((tx) => tx.run(sql, [...values, site.id]));
  const numberOf = async (sql: string) =>
    Number((await storage.database.read((tx) => tx.lists<[number]>(sql, [site.id])))[0][0]);

  /** Makes the stored days look as they would if HOSTNAME had been added to the registry since. */
  async function forgetHostnames(): Promise<void> {
    await run('UPDATE periods SET dimensions = ? WHERE site_id = ?', ALL_DIMENSIONS.replace(' HOSTNAME', ''));
    await run("DELETE FROM rollups WHERE subject LIKE '%HOSTNAME' AND site_id = ?");
  }

  it('take a new dimension without a migration, and answer for it before and after the days are made again', async () => {
    await site.store(randomEvents({ seed: 1, count: 300 }));
    await catchUp(storage, site.id);
    await forgetHostnames();
    expect(await describeUpgrade(storage)).toMatch(/upgrade .* is running: 0 of \d+ days \(0%\)/);
    await site.expectRight([breakdownBy('HOSTNAME'), FUNNEL]);

    await upgrade(storage);
    await catchUp(storage, site.id);
    expect(await describeUpgrade(storage)).toBeUndefined();
    expect(
      await numberOf("SELECT COUNT(*) FROM rollups WHERE subject = 'traffic:HOSTNAME' AND site_id = ?"),
    ).toBeGreaterThan(0);
    await site.expectRight([breakdownBy('HOSTNAME'), FUNNEL]);
  });

  it('refuse a new dimension for days that were closed without it, and answer the others', async () => {
    const { start, timezone } = site.scope();
    await site.store(randomEvents({ seed: 2, count: 300 }));
    await site.change({ retentionDays: 30 });
    await applyRetention(storage, site.id, Calendar.of(timezone).startOf(start + 31));
    await forgetHostnames();
    await upgrade(storage);
    await catchUp(storage, site.id);

    const wholeMonths = { start: start - 29, end: start + 31 };
    await expect(site.query([breakdownBy('HOSTNAME')], wholeMonths)).rejects.toThrow(
      `before ${fromDayNumber(start + 1)} at a time when Tidemark did not yet count by HOSTNAME`,
    );
    await site.expectRight([breakdownBy('COUNTRY')], wholeMonths);
    await site.expectRight([breakdownBy('HOSTNAME')], { start: start + 1 });
    expect(await numberOf(`SELECT COUNT(*) FROM segments WHERE day = ${start} AND site_id = ?`)).toBe(0);
  });

  it('stay few and bounded while one visitor sends events all day', async () => {
    const noon = Calendar.of(site.timezone).startOf(site.scope().start) + 720 * MINUTE_MS;
    const [event] = randomEvents({ seed: 3, count: 1, at: fc.constant(noon) });
    const eventsFrom = (first: number, length: number) =>
      Array.from({ length }, (_, n) => ({
        ...event,
        ...digestId(`${first + n}`),
        at: noon + first + n,
        body: { type: 'pageview' as const },
      }));
    for (let first = 0; first < 70_000; first += 5000) await site.store(eventsFrom(first, 5000));
    await sessionizePending(storage);

    const write = jest.spyOn(storage.store, 'write');
    for (let next = 70_000; next < 70_040; next++) {
      await site.store(eventsFrom(next, 1));
      await sessionizePending(storage);
    }
    const hitsWritten = write.mock.calls.flatMap(([, , visitorDays]) =>
      visitorDays.flatMap(({ sessions }) => sessions.flatMap(({ hits }) => hits)),
    );
    write.mockRestore();
    expect(hitsWritten).toHaveLength(40);
    expect(await numberOf('SELECT COUNT(*) FROM segments WHERE site_id = ?')).toBeLessThan(12);

    await catchUp(storage, site.id);
    expect(await numberOf('SELECT MAX(LENGTH(data)) FROM segment_blobs WHERE site_id = ?')).toBe(512 * 1024);
    await site.store(eventsFrom(69_999, 42));
    expect(await site.query([TOTALS])).toMatchObject([
      { traffic: { sessions: 1, pageviews: 70_041, avgDuration: 70.04 } },
    ]);
  });

  it('refuse a request past its memory with the cause, and give the memory back', async () => {
    const [event] = randomEvents({ seed: 4, count: 1 });
    const body = { type: 'pageview' as const };
    await site.store(
      Array.from({ length: 3000 }, (_, n) => ({ ...event, ...digestId(`${n}`), visitor: n, page: `/${n}`, body })),
    );
    await catchUp(storage, site.id);
    const limits = RequestLimits.create(undefined, 2 * 2 ** 20);
    const goals = Array.from(
      { length: 30 },
      (_, n) => ({ ...breakdownBy('PAGE'), metrics: ['conversions'], goal: { event: `${n}` } }) as StoreQuery,
    );
    await expect(site.query(goals, {}, limits)).rejects.toThrow('needs more than 2 MB of memory');
    for (let again = 0; again < 5; again++) {
      expect(await site.query([breakdownBy('PAGE')], {}, limits)).toMatchObject([{ rowCount: 3000 }]);
    }
  });

  it('give the same figures when other threads take some of the days', async () => {
    const partials: unknown[] = [];
    const helpers: ScanHelpers = async (job) => {
      const results = await Promise.all([0, 1].map(() => takePartInScan(storage.database, job)));
      partials.push(...results.flat());
      return results;
    };
    const helped = await TestSite.add({ ...storage, store: new SqlSessionStore(storage.database, helpers) });
    const { start, timezone } = helped.scope();
    const first = Calendar.of(timezone).startOf(start - 200);
    const at = fc.tuple(fc.nat(208), fc.nat(5)).map(([day, step]) => first + (day * 72 + step) * 20 * MINUTE_MS);
    await helped.store(randomEvents({ seed: 6, count: 2500, visitors: 2, at }));
    await catchUp(storage, helped.id);
    // Every scan then looks slow enough to be worth help.
    let now = performance.now();
    const clock = jest.spyOn(performance, 'now').mockImplementation(() => (now += 3));
    await helped.expectRightAtRandom(6, 8, { start: start - 200 }).finally(() => clock.mockRestore());
    expect(partials.filter((partial) => partial instanceof Uint8Array && partial.length > 0).length).toBeGreaterThan(
      20,
    );
  });

  it('are not read if a newer version wrote them', async () => {
    await site.store(randomEvents({ seed: 5, count: 20 }));
    await sessionizePending(storage);
    await run('UPDATE segments SET version = 2 WHERE site_id = ?');
    await expect(site.query([FUNNEL])).rejects.toThrow('A newer version of Tidemark');
  });
});
