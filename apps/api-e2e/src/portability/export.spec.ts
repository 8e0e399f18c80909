import { Install } from '@tidemark/testing';
import { awkwardEvents } from './awkward-events';
import { linesOf, pageview, reportOf } from './reports';

const SETTINGS = [
  '--timezone',
  'Europe/Berlin',
  '--hash-routing',
  ...['q', 'utm_source'].flatMap((name) => ['--keep-parameter', name]),
];
const RANGE = { start: '2026-03-24', end: '2026-04-05' };
/** Pages that the limit of 2,048 characters cuts within a dot segment, a parameter's name, or a fragment's start. */
const CUT_PAGES = ['/..more', '?utm_source=a', 'bb?q=1', 'bb#/route'].map((end, index) =>
  pageview(`cut-${index}`, '2026-03-25T12:00Z', 'cut', `/${'a'.repeat(2044)}${end}`),
);
const EVENTS = [...awkwardEvents(8, 1496, '2026-03-26T21:30:00Z'), ...CUT_PAGES];

describe('export', () => {
  const [source, target] = [new Install(), new Install()];
  const exported = (install: Install, site: string, ...flags: string[]) =>
    install.run(['export', '--site', site, ...flags]);
  let ndjson: string;

  beforeAll(async () => {
    await source.run(['site', 'add', 'example.com', ...SETTINGS]);
    expect(await source.importEvents('example.com', EVENTS)).toContain('1,500 stored');
    ndjson = await exported(source, 'example.com');
  });
  afterAll(() => Promise.all([source.dispose(), target.dispose()]));

  it('gives another install the same events and figures, by way of CSV', async () => {
    await target.run(['site', 'add', 'example.com', ...SETTINGS]);
    await target.run(
      ['import', '-', '--site', 'example.com'],
      await exported(source, 'example.com', '--format', 'csv'),
    );
    expect(linesOf(await exported(target, 'example.com'))).toEqual(linesOf(ndjson));

    const [before, after] = await Promise.all(
      [source, target].map(async (install) => {
        await Promise.all([install.addUser('admin@example.com', 'admin'), install.start()]);
        return reportOf(await install.signIn('admin@example.com'), RANGE);
      }),
    );
    expect(before.traffic.totals.pageviews).toBe(EVENTS.filter(({ type }) => type === 'pageview').length);
    expect(after).toEqual(before);
  });

  it('round-trips as NDJSON', async () => {
    await source.run(['site', 'add', 'copy.example', ...SETTINGS]);
    await source.run(['import', '-', '--site', 'copy.example'], ndjson);
    expect(linesOf(await exported(source, 'copy.example'))).toEqual(linesOf(ndjson));
  });

  it('changes nothing when it is imported into the same site', async () => {
    expect(await source.run(['import', '-', '--site', 'example.com'], ndjson)).toContain(': 0 stored, 1,500 repeated');
  });

  it("keeps to a range of the site's days", async () => {
    const day = await exported(source, 'example.com', '--start', '2026-03-29', '--end', '2026-03-29');
    const expected = EVENTS.map(({ at }) => at).filter((at) => at >= '2026-03-28T23' && at < '2026-03-29T22');
    expect(expected.length).toBeGreaterThan(100);
    expect(
      linesOf(day)
        .map((line) => JSON.parse(line).at)
        .sort(),
    ).toEqual(expected.sort());
  });

  it('keeps a spreadsheet from running a cell', async () => {
    const messages = ['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', "'quoted'"];
    const errors = messages.map((message, index) => ({
      ...pageview(`formula-${index}`, Date.parse('2026-05-01T12:00Z') + index, 'one'),
      type: 'error',
      message,
    }));
    await source.importEvents('example.com', errors);
    const csv = await exported(source, 'example.com', '--start', '2026-05-01', '--format', 'csv');
    const [header, ...rows] = linesOf(csv).map((line) => line.split(','));
    expect(rows.map((cells) => cells[header!.indexOf('message')])).toEqual(messages.map((message) => `'${message}`));
  });

  it.each([
    [['--start', '2026-02-30'], 'The start must be a day of the calendar'],
    [['--start', '2026-03-02', '--end', '2026-03-01'], 'after its end'],
    [['--format', 'xlsx'], 'must be ndjson or csv'],
  ])('refuses %j', async (flags, cause) => {
    const result = await source.attempt(['export', '--site', 'example.com', ...flags]);
    expect(result).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining(cause) });
  });
});
