import { describeOnEachDatabase, eventually, Team } from '@tidemark/testing';
import { pageview, send, SITE } from './support/beacons';

const [DAYS, PER_DAY] = [60, 2000];
const RANGE = 'site: "a.example", start: "2026-01-01", end: "2026-03-01"';
const GERMANY = 'filters: [{ dimension: COUNTRY, values: ["DE"] }]';
const TOTALS = `{ report(${RANGE}) { traffic { totals { pageviews sessions } } } }`;
const FILTERED = `{ report(${RANGE}, ${GERMANY}) { traffic { breakdown(by: HOSTNAME) { value totals { pageviews } } } } }`;

const events = Array.from({ length: DAYS * PER_DAY }, (_, n) => ({
  id: `${n}`,
  type: 'pageview',
  at: new Date(Date.UTC(2026, 0, 1 + Math.floor(n / PER_DAY), 12)).toISOString(),
  visitor: `${n % 500}`,
  url: `https://${n % 4 === 0 ? 'shop.' : ''}a.example/`,
  country: n % 2 ? 'FR' : 'DE',
}));

// releases.spec.ts opens what 0.1.0 really wrote. This is about a database that is too large to keep in the repository.
describeOnEachDatabase('the upgrade of a large database', (newDatabase) => {
  let team: Team;
  beforeAll(async () => {
    team = await Team.create({ DATABASE_URL: await newDatabase() });
    await team.run(['site', 'add', SITE]);
    await team.importEvents('a.example', events);
  }, 120_000);
  afterAll(() => team.dispose());

  const daysLeft = async () =>
    (await team.sql("SELECT first_day FROM periods WHERE grain = 'day' AND dimensions IS NULL")).length;
  const upgradeWarning = async () =>
    (await team.admin.data('{ status { warnings } }')).status.warnings.find((text: string) => text.includes('upgrade'));

  it('gives right figures or its progress, keeps collecting, and survives a kill', async () => {
    const [totals, filtered] = [await team.admin.data(TOTALS), await team.admin.data(FILTERED)];
    expect(filtered.report.traffic.breakdown.map(({ totals }: any) => totals.pageviews)).toEqual([30_000, 30_000]);
    await team.stop();
    // What the migration leaves of format 1: its rollups, and no segments.
    for (const sql of ['DELETE FROM segments', 'DELETE FROM segment_blobs', 'UPDATE periods SET dimensions = NULL'])
      await team.sql(sql);
    await team.sql("DELETE FROM rollups WHERE subject LIKE '%HOSTNAME'");

    const refusals: string[] = [];
    async function expectRightOrProgress() {
      const { data, errors } = await team.admin.ask(FILTERED);
      if (errors) refusals.push(`${errors[0].extensions.code} ${errors[0].message}`);
      else expect(data).toEqual(filtered);
      expect(await team.admin.data(TOTALS)).toEqual(totals);
    }

    await team.start();
    expect(await upgradeWarning()).toMatch(/running: \d+ of 60 days/);
    do await expectRightOrProgress();
    while ((await daysLeft()) === DAYS);
    await team.stop('SIGKILL');
    expect(await daysLeft()).toBeGreaterThan(0);

    await team.start();
    expect(await (await send(team.origin, [pageview()])).json()).toEqual({ accepted: 1, dropped: 0 });
    while ((await daysLeft()) > 0) await expectRightOrProgress();
    await eventually(async () => expect(await upgradeWarning()).toBeUndefined());
    expect(await team.admin.data(FILTERED)).toEqual(filtered);
    expect(refusals[0]).toMatch(/^UPGRADING An upgrade of the stored data is running: \d+ of 60 days \(\d+%\)/);
  }, 180_000);
});
