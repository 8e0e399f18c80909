import { Calendar } from '@tidemark/calendar';
import { type Database, openDatabase, Site } from '@tidemark/database';
import { DIMENSIONS, type EventBody, type Filter, MINUTE_MS, toDayNumber } from '@tidemark/dto';
import { appendEvents, Dictionary, digestId, type StoredEvent } from '@tidemark/events';
import { describeOnEachDatabase } from '@tidemark/testing';
import fc from 'fast-check';
import { BlockReportEngine, catchUp, hasBacklog, keepUp, type Question, rebuild } from '.';

// The clocks here skip midnight on 6 September 2026, and the events run from the end of August past that day.
const timezone = 'America/Santiago';
const FIRST = Date.parse('2026-08-31T02:00:00Z');
const calendar = Calendar.of(timezone);

const body: fc.Arbitrary<EventBody> = fc.oneof(
  { weight: 5, arbitrary: fc.constant({ type: 'pageview' as const }) },
  fc.constant({ type: 'leave' as const }),
  fc.record({ type: fc.constant('performance' as const), lcp: fc.nat(6000), cls: fc.constantFrom(0, 0.1, 0.3) }),
  fc.record({ type: fc.constant('error' as const), message: fc.constantFrom('Out of tea', 'No such kettle') }),
  fc.record({ type: fc.constant('custom' as const), name: fc.constantFrom('Brew', 'Pour') }),
);

// Steps of ten minutes give equal instants and gaps of exactly half an hour.
const draft = fc.record({
  at: fc.tuple(fc.constantFrom(0, 1, 6), fc.nat(18)).map(([day, step]) => FIRST + (day * 144 + step) * 10 * MINUTE_MS),
  visitor: fc.nat(2),
  page: fc.constantFrom('/', '/Tea', '/tea', '/tea '),
  link: fc.constantFrom('https://example.com', 'https://example.com?utm_source=Letter'),
  referrer: fc.constantFrom(undefined, 'https://duckduckgo.com/', 'https://www.example.com/'),
  client: fc.constantFrom({}, { country: 'CL', browser: 'Firefox' }, { country: 'DE', device: 'mobile' }),
  body,
});

const events = fc
  .array(draft, { minLength: 20, maxLength: 70 })
  .map((drafts) => drafts.map((d, id): StoredEvent => ({ ...d, ...digestId(`${id}`), day: calendar.dayOf(d.at) })));

/** Every event at least once, in any order, with what happens after each. */
const arrivals = events.chain((all) =>
  fc.subarray(all).chain((repeats) => {
    const length = all.length + repeats.length;
    const exactly = { minLength: length, maxLength: length };
    const after = fc.constantFrom('wait', 'wait', 'wait', 'wait', 'wait', 'wait', 'commit', 'fold', 'roll up');
    return fc.tuple(fc.constant(all), fc.shuffledSubarray([...all, ...repeats], exactly), fc.array(after, exactly));
  }),
);

const metrics: Question['metrics'] = ['traffic', 'errors', 'samples', 'lcp', 'cls'];
const QUESTIONS: Question[] = [
  { metrics, shape: { kind: 'totals' } },
  ...(['DAY', 'WEEK', 'MONTH'] as const).map((interval): Question => ({
    metrics,
    shape: { kind: 'series', interval },
  })),
  ...DIMENSIONS.map((by): Question => ({
    metrics,
    shape: { kind: 'breakdown', by, ranking: { by: ['traffic', 'pageviews'], limit: 100, offset: 0 } },
  })),
];
/** Keeps every event, but makes the planner scan sessions. */
const KEEPS_ALL: Filter[] = [{ dimension: 'PAGE', operator: 'CONTAINS', values: ['/'] }];
/** Alone, each of these has its totals and series read from rollups. */
const ON_ONE_VALUE: Filter[] = [
  { dimension: 'PAGE', operator: 'IS', values: ['/tea'] },
  { dimension: 'COUNTRY', operator: 'IS', values: ['DE'] },
  { dimension: 'REFERRER', operator: 'IS', values: [null] },
];

describeOnEachDatabase('the order of arrival', (newDatabase) => {
  let database: Database;
  let sites = 0;
  beforeAll(async () => (database = await openDatabase(await newDatabase())));
  afterAll(() => database.close());

  const addSite = () =>
    database.write(async ({ manager }) => {
      const domain = `${++sites}.example.net`;
      const settings = { hosts: ['example.com'] } as Site['settings'];
      await manager.insert(Site, { domain, timezone, isSample: false, rebuildDue: false, settings });
      return manager.findOneByOrFail(Site, { domain });
    });
  const store = (site: Site, batch: StoredEvent[]) =>
    database.write((tx) => appendEvents(tx, Dictionary.of(database), site.id, batch));

  async function figuresOf(site: Site, filters: Filter[] = []) {
    const [start, end] = [toDayNumber('2026-08-01'), toDayNumber('2026-09-30')];
    const inquiry = { scope: { siteId: site.id, timezone, start, end, filters }, questions: QUESTIONS };
    const [answers] = await new BlockReportEngine(database).answer([inquiry], Infinity);
    // That is a dictionary id, which differs between sites.
    return JSON.parse(JSON.stringify(answers, (key, value) => (key === 'latestDetail' ? undefined : value)));
  }

  it('changes no figure, and neither do batches, repeats, rollups or a rebuild', async () => {
    const property = fc.asyncProperty(arrivals, async ([all, arriving, afterEach]) => {
      const [tidy, messy] = [await addSite(), await addSite()];
      await store(tidy, all);
      const expected = await figuresOf(tidy);
      expect(expected[0].rows[0].figures.traffic.pageviews).toBe(all.filter((e) => e.body.type === 'pageview').length);

      let [batch, stored] = [[] as StoredEvent[], 0];
      for (const [index, event] of arriving.entries()) {
        batch.push(event);
        const next = afterEach[index];
        if (next === 'wait') continue;
        stored += await store(messy, batch);
        batch = [];
        if (next !== 'commit') await catchUp(database, { rollUpAfterMs: next === 'roll up' ? 0 : undefined });
      }
      expect(stored + (await store(messy, batch))).toBe(all.length);

      expect(await figuresOf(messy)).toEqual(expected);
      await rebuild(database, messy);
      expect(await figuresOf(messy)).toEqual(expected);
      expect(await figuresOf(messy, KEEPS_ALL)).toEqual(expected);
      for (const filter of ON_ONE_VALUE) {
        expect(await figuresOf(messy, [filter])).toEqual(await figuresOf(messy, [filter, ...KEEPS_ALL]));
      }
    });
    await fc.assert(property, { seed: 20261221, numRuns: 8, endOnFailure: true });
  });

  it('lets the thread behind an import do the days that have settled, and only those', async () => {
    const [all] = fc.sample(events, { seed: 1, numRuns: 1 });
    const [tidy, followed] = [await addSite(), await addSite()];
    await store(tidy, all);
    const expected = await figuresOf(tidy);

    let now = Date.now();
    const clock = jest.spyOn(Date, 'now').mockImplementation(() => now);
    try {
      await store(followed, all);
      await keepUp(database);
      expect(await hasBacklog(database, {})).toBe(true);
      // Sessions, then days, then months.
      for (let round = 0; round < 3; round++) {
        now += MINUTE_MS;
        await keepUp(database);
      }
      expect(await hasBacklog(database, { rollUpAfterMs: 0 })).toBe(false);
    } finally {
      clock.mockRestore();
    }
    expect(await figuresOf(followed)).toEqual(expected);
  });

  it('stops a report that has passed its deadline', async () => {
    const scope = { siteId: (await addSite()).id, timezone, start: 0, end: 1, filters: [] };
    const answer = new BlockReportEngine(database).answer([{ scope, questions: QUESTIONS }], Date.now() - 1);
    await expect(answer).rejects.toThrow('stopped after 30 seconds');
  });
});
