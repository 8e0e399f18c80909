import { join } from 'node:path';
import { addDays } from '@tidemark/dto';
import { type ApiClient, describeOnEachDatabase, eventually, Install } from '@tidemark/testing';
import { awkwardEvents } from './awkward-events';
import { linesOf, pageview, reportOf } from './reports';
import { sqlOn } from './sql';

const TODAY = new Date().toISOString().slice(0, 10);
const ago = (days: number) => addDays(TODAY, -days);
const ALL = { start: ago(80), end: TODAY };
const GERMANY = [{ dimension: 'COUNTRY', values: ['DE'] }];

// Days 60 to 53 before today, then 14 to 7. The age of 30 days lies between them, whenever the test runs.
const OLD = awkwardEvents(3, 500, `${ago(60)}T10:00:00Z`);
const RECENT = awkwardEvents(4, 200, `${ago(14)}T00:00:00Z`);

describeOnEachDatabase('retention', (newDatabase) => {
  const install = new Install();
  let client: ApiClient;
  let before: { all: any; filtered: any };

  async function countOf(table: string, day: string): Promise<number> {
    const sql = `SELECT COUNT(*) AS count FROM ${table} WHERE day < ${Date.parse(day) / 86_400_000}`;
    return (await sqlOn(install, sql))[0].count;
  }

  beforeAll(async () => {
    install.env.DATABASE_URL = await newDatabase();
    await install.run(['site', 'add', 'example.com']);
    await Promise.all([install.addUser('admin@example.com', 'admin'), install.start()]);
    await install.importEvents('example.com', [...OLD, ...RECENT]);
    client = await install.signIn('admin@example.com');
    before = {
      all: await reportOf(client, ALL),
      filtered: await reportOf(client, { start: ago(52), filters: GERMANY }),
    };
    expect((await client.data('{ sites { retentionDays closedBefore } }')).sites).toEqual([
      { retentionDays: null, closedBefore: null },
    ]);
    expect(await countOf('events', ago(30))).toBe(OLD.length);

    await install.run(['site', 'edit', 'example.com', '--retention', '30']);
    await eventually(async () => expect(await countOf('events', ago(30))).toBe(0));
  }, 120_000);
  afterAll(() => install.dispose());

  it('deletes the events and sessions of old days, and no others', async () => {
    expect([await countOf('segments', ago(30)), await countOf('segment_blobs', ago(30))]).toEqual([0, 0]);
    const { stdout, stderr } = await install.attempt(['export', '--site', 'example.com']);
    expect(linesOf(stdout)).toHaveLength(RECENT.length);
    expect(stderr).toContain(`deleted the events before ${ago(52)}`);
    expect((await client.data('{ sites { retentionDays closedBefore firstDay } }')).sites).toEqual([
      { retentionDays: 30, closedBefore: ago(52), firstDay: ago(60) },
    ]);
  });

  it('keeps unfiltered reports as they were, and filters on open days', async () => {
    expect(await reportOf(client, ALL)).toEqual(before.all);
    expect(await reportOf(client, { start: ago(52), filters: GERMANY })).toEqual(before.filtered);
  });

  it.each([
    ['a filter', ', filters: [{ dimension: COUNTRY, values: ["DE"] }]) { traffic { totals { visitors } } }'],
    ['hours', ') { traffic { series(interval: HOUR) { start } } }'],
    ['a funnel', ') { funnel(steps: [{ page: "/" }, { page: "/*" }]) { sessions } }'],
  ])('says that %s would need the deleted events', async (_, rest) => {
    const { errors } = await client.ask(
      `{ report(site: "example.com", start: "${ago(53)}", end: "${ago(40)}" ${rest} }`,
    );
    expect(errors).toMatchObject([
      { message: expect.stringContaining(`deleted those before ${ago(52)}`), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });

  it('compares with the whole of a closed day, and says so by having no cut', async () => {
    const { report } = await client.data(
      `{ report(site: "example.com", start: "${ago(54)}") { previous(toSameTime: true) { end until traffic { totals { pageviews } } } } }`,
    );
    const pageviews = OLD.filter(
      ({ type, at }) => type === 'pageview' && at.slice(0, 10) <= report.previous.end,
    ).length;
    expect(report.previous).toMatchObject({ until: null, traffic: { totals: { pageviews } } });
  });

  it('skips events for closed days, even once it is off again', async () => {
    const { setRetention } = await client.data('mutation { setRetention(site: "example.com") { retentionDays } }');
    expect(setRetention.retentionDays).toBeNull();
    const summary = await install.importEvents('example.com', [pageview('late', `${ago(53)}T23:59:59Z`), RECENT[0]!]);
    expect(summary).toContain('0 stored, 1 repeated, 1 skipped\n  1 on days that retention has closed');
  });

  it('keeps closed days through a backup and a rebuild', async () => {
    const file = join(install.folder, 'backup.gz');
    await install.run(['backup', file]);
    await install.stop();
    install.env.DATABASE_URL = await newDatabase();
    await install.run(['restore', file]);
    await Promise.all([install.run(['rebuild']), install.start()]);
    expect(await reportOf(client, ALL)).toEqual(before.all);
  }, 120_000);

  it('loses nothing when a new zone would move events into a closed day', async () => {
    await install.importEvents('example.com', [pageview('edge', `${ago(52)}T00:30:00Z`)]);
    await install.run(['site', 'edit', 'example.com', '--timezone', 'America/Los_Angeles']);
    expect((await reportOf(client, ALL)).traffic.totals.pageviews).toBe(before.all.traffic.totals.pageviews + 1);
  });

  it('refuses an age that is no number of days', async () => {
    const { errors } = await client.ask('mutation { setRetention(site: "example.com", days: 0) { id } }');
    const { stderr } = await install.attempt(['site', 'edit', 'example.com', '--retention', '1y']);
    for (const message of [errors![0].message, stderr]) expect(message).toContain('a whole number of days from 1');
  });
});
