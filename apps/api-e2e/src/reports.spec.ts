import { type ApiClient, describeOnEachDatabase, Install } from '@tidemark/testing';
import { zoneAtMidday } from './collecting';

const SITE = 'example.com';
let ids = 0;
const event = (visitor: string, at: string, path: string, more: object = {}) => ({
  id: `e${ids++}`,
  type: 'pageview',
  at,
  visitor,
  url: `https://${SITE}${path}`,
  ...more,
});
const sample = (visitor: string, at: string, path: string, lcp: number) =>
  event(visitor, at, path, { type: 'performance', lcp });

// Berlin is one hour ahead, and two from 29 March. Small enough to work every figure out by hand.
const EVENTS = [
  // Three pages in ten minutes, and a second session after a gap of just over half an hour.
  event('a', '2026-03-28T09:00:00Z', '/', { referrer: 'https://www.google.com/', country: 'DE' }),
  sample('a', '2026-03-28T09:00:05Z', '/', 1000),
  event('a', '2026-03-28T09:04:00Z', '/Caf%C3%A9'),
  sample('a', '2026-03-28T09:04:05Z', '/Caf%C3%A9', 5000),
  event('a', '2026-03-28T09:10:00Z', '/pricing?token=secret'),
  event('a', '2026-03-28T09:40:00.001Z', '/pricing', { country: 'DE' }),
  // Midnight in Berlin splits this visit in two.
  event('b', '2026-03-28T22:55:00Z', '/?utm_source=Letter', { country: 'FR' }),
  event('b', '2026-03-28T23:05:00Z', '/café', { country: 'FR' }),
  sample('b', '2026-03-28T23:05:30Z', '/café', 2500),
  event('b', '2026-03-28T23:06:00Z', '/café', { type: 'error', message: 'No table 12' }),
  // No pageview, so no session.
  event('c', '2026-03-29T12:00:00Z', '/', { type: 'error', message: 'No table 7' }),
  sample('c', '2026-03-29T12:00:00Z', '/', 2000),
  event('d', '2026-03-27T12:00:00Z', '/'),
  event('e', '2025-03-29T12:00:00Z', "/it's 100%_"),
];

const TOTALS = 'totals { visitors sessions pageviews bounceRate avgDuration }';
const RANGE = 'start: "2026-03-28", end: "2026-03-29"';

describeOnEachDatabase('reports', (newDatabase) => {
  let install: Install;
  let client: ApiClient;
  beforeAll(async () => {
    install = new Install({ DATABASE_URL: await newDatabase() });
    await install.run(['site', 'add', SITE, '--timezone', 'Europe/Berlin']);
    await Promise.all([
      install.addUser('admin@example.com', 'admin'),
      install.importEvents(SITE, EVENTS),
      install.start(),
    ]);
    client = await install.signIn('admin@example.com');
  });
  afterAll(() => install.dispose());

  const ask = (fields: string, range = RANGE) => client.ask(`{ report(site: "${SITE}", ${range}) { ${fields} } }`);
  const report = async (fields: string, range?: string) => {
    const { data, errors } = await ask(fields, range);
    expect(errors).toBeUndefined();
    return data.report;
  };
  const rows = async (args: string, section = 'traffic') =>
    (await report(`${section} { breakdown(${args}) { value } }`))[section].breakdown.map((row: any) => row.value);
  const filtered = async (filter: string, range = RANGE) =>
    (await report(`traffic { ${TOTALS} }`, `${range}, filters: [${filter}]`)).traffic.totals;

  it("splits sessions at long gaps and at the site's midnight", async () => {
    const { traffic, errors } = await report(`traffic { ${TOTALS} } errors { totals { occurrences sessions } }`);
    expect(traffic.totals).toEqual({ visitors: 3, sessions: 4, pageviews: 6, bounceRate: 75, avgDuration: 165 });
    expect(errors.totals).toEqual({ occurrences: 2, sessions: 1 });
  });

  it('gives the day on which clocks go forward 23 hours', async () => {
    const { traffic } = await report('traffic { series(interval: HOUR) { start totals { pageviews } } }');
    expect(traffic.series).toHaveLength(47);
    expect(traffic.series[24]).toEqual({ start: '2026-03-28T23:00:00.000Z', totals: { pageviews: 1 } });
  });

  it('rates a value on a threshold as the better, and bins every sample', async () => {
    const fields = 'count mean p75 rating good needsImprovement poor histogram { count }';
    const { lcp } = (await report(`performance { totals { lcp { ${fields} } } }`)).performance.totals;
    expect(lcp).toMatchObject({ count: 4, mean: 2625, rating: 'GOOD', good: 3, needsImprovement: 0, poor: 1 });
    expect(Math.abs(lcp.p75 / 2500 - 1)).toBeLessThanOrEqual(0.01);
    expect(lcp.histogram.reduce((sum: number, bin: any) => sum + bin.count, 0)).toBe(4);
  });

  it('keeps events by page, and whole sessions by anything else', async () => {
    expect(await filtered('{ dimension: PAGE, values: ["/pricing"] }')).toMatchObject({ sessions: 2, pageviews: 2 });
    expect(await filtered('{ dimension: REFERRER, values: ["google.com"] }')).toMatchObject({ pageviews: 3 });
    expect(await filtered('{ dimension: UTM_SOURCE, operator: IS_NOT, values: [null] }')).toMatchObject({
      pageviews: 1,
    });
    expect(await filtered('{ dimension: PAGE, operator: CONTAINS, values: ["CAFÉ"] }')).toMatchObject({ pageviews: 2 });
  });

  it("takes a filter's value as plain text", async () => {
    const year = 'start: "2025-01-01", end: "2026-12-31"';
    const containing = (text: string) => filtered(`{ dimension: PAGE, operator: CONTAINS, values: ["${text}"] }`, year);
    expect(await containing('%_')).toMatchObject({ pageviews: 1 });
    expect(await containing("' OR '1'='1")).toMatchObject({ pageviews: 0 });
  });

  it('sorts, searches, counts and pages a breakdown', async () => {
    expect(await rows('by: PAGE')).toEqual(['/', '/pricing', '/Café', '/café']);
    expect(await rows('by: PAGE, limit: 2, offset: 1')).toEqual(['/pricing', '/Café']);
    expect(await rows('by: PAGE, search: "É"')).toEqual(['/Café', '/café']);
    expect(await rows('by: COUNTRY, sort: BOUNCE_RATE')).toEqual(['FR', 'DE']);
    expect(await rows('by: ENTRY_PAGE, minSessions: 2')).toEqual(['/']);
    expect(await rows('by: PAGE, sort: { measure: LCP, statistic: MEAN }', 'performance')).toEqual([
      '/Café',
      '/café',
      '/',
    ]);
    expect(await rows('by: PAGE, sort: { measure: LCP }, minSamples: 2', 'performance')).toEqual(['/']);
    expect(await report('traffic { breakdownCount(by: PAGE, search: "caf") }')).toEqual({
      traffic: { breakdownCount: 2 },
    });
  });

  it('compares with the days before and with a year earlier', async () => {
    const fields = 'start end traffic { totals { pageviews } }';
    const traffic = { totals: { pageviews: 1 } };
    expect(await report(`previous { ${fields} } yearEarlier { ${fields} }`)).toEqual({
      previous: { start: '2026-03-26', end: '2026-03-27', traffic },
      yearEarlier: { start: '2025-03-28', end: '2025-03-29', traffic },
    });
    expect((await client.data('{ sites { firstDay } }')).sites).toEqual([{ firstDay: '2025-03-29' }]);
  });

  it('gives zeros and nulls for an empty range', async () => {
    const fields = `traffic { ${TOTALS} } performance { totals { lcp { count mean p75 rating } } }`;
    expect(await report(fields, 'start: "2020-01-01", end: "2020-01-31"')).toEqual({
      traffic: { totals: { visitors: 0, sessions: 0, pageviews: 0, bounceRate: null, avgDuration: null } },
      performance: { totals: { lcp: { count: 0, mean: null, p75: null, rating: null } } },
    });
  });

  const filter = (values: number) => `{ dimension: OS, values: ${JSON.stringify(Array(values).fill('x'))} }`;
  it.each([
    ['start', 'start: "2026-03-02", end: "2026-03-01"', 'after its end'],
    ['start', 'start: "2026-02-30"', '2026-02-30'],
    ['start', 'start: "1900-01-01"', '20,000 days'],
    ['start', `filters: [${Array(21).fill(filter(1))}]`, 'at most 20 filters'],
    ['start', `filters: [${filter(101)}]`, 'at most 100 values'],
    ['traffic { breakdown(by: PAGE, limit: -1) { value } }', RANGE, 'from 0 to 1,000'],
    ['traffic { breakdown(by: PAGE, limit: 1001) { value } }', RANGE, 'from 0 to 1,000'],
    ['traffic { series(interval: HOUR) { start } }', 'start: "2026-01-01", end: "2026-02-01"', 'at most 31 days'],
  ])('names the limit that a request passes (%#)', async (fields, range, limit) => {
    const { errors } = await ask(fields, range);
    expect(errors).toMatchObject([{ message: expect.stringContaining(limit), extensions: { code: 'BAD_USER_INPUT' } }]);
  });

  it('shows the last minutes, and compares today only up to the same time', async () => {
    await install.run(['site', 'add', 'now.example', '--timezone', zoneAtMidday()]);
    const ago = (minutes: number) => new Date(Date.now() - minutes * 60_000).toISOString();
    const times = { recent: 1, earlier: 20, longAgo: 90, yesterdayBefore: 1440 + 60, yesterdayAfter: 1440 - 60 };
    await install.importEvents(
      'now.example',
      Object.entries(times).map(([name, minutes]) => event(name, ago(minutes), `/${name}`)),
    );

    const { realtime, sites } = await client.data(`{ sites { domain today }
      realtime(site: "now.example") { visitors series { totals { pageviews } } breakdown(by: PAGE) { value } } }`);
    expect(realtime.visitors).toBe(1);
    expect(realtime.series).toHaveLength(30);
    expect(realtime.series.filter((point: any) => point.totals.pageviews === 1)).toHaveLength(2);
    expect(realtime.breakdown).toContainEqual({ value: '/recent' });

    const { today } = sites.find((site: any) => site.domain === 'now.example');
    const views = 'traffic { totals { pageviews } }';
    const compared = await client.data(`{ report(site: "now.example", start: "${today}") {
      whole: previous { ${views} } cut: previous(toSameTime: true) { ${views} } } }`);
    expect(compared.report.whole.traffic.totals.pageviews).toBe(2);
    expect(compared.report.cut.traffic.totals.pageviews).toBe(1);
  });

  it('derives everything again when the zone changes', async () => {
    const printed = await install.run(['site', 'edit', SITE, '--timezone', 'UTC']);
    expect(printed).toContain('Past visitors stay split at midnight in Europe/Berlin');
    const { traffic } = await report(`traffic { ${TOTALS} }`);
    expect(traffic.totals).toMatchObject({ visitors: 2, sessions: 3, pageviews: 6, avgDuration: 420 });
  });
});
