import { once } from 'node:events';
import { describeOnEachDatabase, eventually, Team } from '@tidemark/testing';

const COUNT = 14_400;
/** One a minute for ten days, each from a visitor of its own. */
const lines = Array.from({ length: COUNT }, (_, n) => {
  const event = {
    id: `${n}`,
    type: 'pageview',
    at: new Date(Date.UTC(2026, 1, 1, 0, n)),
    visitor: `${n}`,
    url: 'https://a.example/',
  };
  return `${JSON.stringify(event)}\n`;
});

describeOnEachDatabase("a change of a site's zone", (newDatabase) => {
  let team: Team;
  beforeAll(async () => (team = await Team.create({ DATABASE_URL: await newDatabase() })));
  afterAll(() => team.dispose());

  const moveTo = (zone: string) =>
    team.admin.data(`mutation { editSite(site: "a.example", timezone: "${zone}") { id } }`);
  const byDay = async () => {
    const query =
      '{ report(site: "a.example", start: "2026-01-31", end: "2026-02-11") { traffic { series { totals { pageviews } } } } }';
    return (await team.admin.data(query)).report.traffic.series.map(({ totals }: any) => totals.pageviews);
  };
  const hoursByDay = (hours: number[]) =>
    eventually(async () => expect(await byDay()).toEqual(hours.map((count) => 60 * count)), 40_000);
  const NINE_DAYS = Array(9).fill(24);

  it('puts the events of an import that began before it on their days', async () => {
    const importing = team.spawn(['import', '-', '--site', 'a.example']);
    const ended = once(importing, 'close');
    importing.stdin.write(lines.slice(0, 12_500).join(''));
    await eventually(async () => expect((await byDay())[1]).toBe(1440));
    await moveTo('America/Los_Angeles');
    await eventually(async () => expect(await team.sql('SELECT id FROM sites WHERE rebuild_due')).toEqual([]), 40_000);
    importing.stdin.end(lines.slice(12_500).join(''));
    expect(await ended).toEqual([0, null]);
    await hoursByDay([8, ...NINE_DAYS, 16, 0]);
  }, 120_000);

  it('follows the last of several quick changes', async () => {
    await moveTo('Pacific/Kiritimati');
    await eventually(async () => expect((await byDay())[0]).toBe(0), 40_000);
    await moveTo('Pacific/Pago_Pago');
    await moveTo('Asia/Tokyo');
    await hoursByDay([0, 15, ...NINE_DAYS, 9]);
  }, 120_000);
});
