import { gzipSync } from 'node:zlib';
import { EVENT_LIMITS } from '@tidemark/dto';
import { read, zipOf } from '../../test/read';
import { UMAMI_CSV } from '../../test/tables';

const DATA_HEADER = 'website_id,event_id,event_name,data_key,string_value,number_value,data_type\n';

const windows = { visitor: 's1', country: 'DE', browser: 'Edge', os: 'Windows', device: 'desktop' };
const EXPECTED = [
  {
    ...{ id: 'e1', type: 'pageview', at: '2026-03-14T09:26:53.000Z', ...windows },
    url: 'https://shop.example/café/100%25?utm_source=news&gclid=1',
    referrer: 'https://blog.example/post',
  },
  {
    ...{ id: 'e2', type: 'performance', at: '2026-03-14T09:26:55.000Z', ...windows },
    ...{ url: 'https://shop.example/#/cart', lcp: 2512.5, cls: 0.125 },
  },
  {
    ...{ id: 'e3', type: 'custom', at: '2026-03-14T23:30:00.000Z', visitor: 's2', name: 'Sign up' },
    ...{ url: 'https://www.shop.example/plans?utm_source=mail', browser: 'Safari', os: 'iOS', device: 'mobile' },
  },
];

it.each<[string, string | Buffer]>([
  ['as it is', UMAMI_CSV],
  ['zipped', zipOf({ 'export/session_data.csv': 'website_id\n', 'export/website_event.csv': UMAMI_CSV })],
  ['gzipped within a zip', zipOf({ 'website_event.csv.gz': gzipSync(UMAMI_CSV) })],
  ['with whole numbers as pandas writes them', UMAMI_CSV.replace(/(?<=,\\N,|,0.125,)\d(?=,)/g, '$&.0')],
  ['from PostgreSQL', UMAMI_CSV.replaceAll('\\N', '').replace(/:\d\d$/gm, '$&+00')],
])('reads the export %s', async (_, content) => {
  const { format, events, skips } = await read(content);
  expect([format, events]).toEqual(['Umami export', EXPECTED]);
  expect(skips).toEqual([
    { line: 5, skipped: 'other site' },
    { line: 6, skipped: 'other kind of event' },
  ]);
});

it('says which zone it took, and what it left out', async () => {
  expect((await read(UMAMI_CSV)).notes).toEqual([
    'Times without a zone were read in UTC, as the format defines (3 lines).',
    expect.stringContaining('Custom events have no properties'),
    expect.stringContaining('"blog.example" is not one of the site\'s hosts'),
  ]);
});

it('skips the pages that the site excludes', async () => {
  const { events, skips } = await read(UMAMI_CSV, { excludes: (url) => url.includes('/plans') });
  expect([events, skips[0]]).toEqual([EXPECTED.slice(0, 2), { line: 4, skipped: 'excluded' }]);
});

describe("custom events' properties", () => {
  const withData = (rows: string) =>
    read(zipOf({ 'website_event.csv': UMAMI_CSV, 'event_data.csv': DATA_HEADER + rows }));

  it('come from event_data.csv, with their types', async () => {
    const { events, notes } = await withData(String.raw`w,e3,Sign up,plan,"Pro, yearly",\N,1
w,e9,Other,plan,Free,\N,1
w,e3,Sign up,change,'-2.5000,'-2.5,2
w,e3,Sign up,zip,01234,\N,1
w,e3,cut short
w,e3,Sign up,trial,false,\N,3
`);
    expect(events[2].props).toEqual({ plan: 'Pro, yearly', change: -2.5, zip: '01234', trial: false });
    expect(notes).toContain('Properties that could not be read in event_data.csv were left out (1 line).');
  });

  it('are cut to the limit, so that the event is kept', async () => {
    const { events, notes } = await withData(Array.from({ length: 200 }, (_, key) => `w,e3,,k${key},x,,1\n`).join(''));
    expect(Object.keys(events[2].props)).toHaveLength(EVENT_LIMITS.props);
    expect(notes).toContainEqual(expect.stringContaining("past an event's first"));
  });

  it('are not lost in silence to a file of another shape', async () => {
    const zip = zipOf({ 'website_event.csv': UMAMI_CSV, 'event_data.csv': 'id,key\n1,plan\n' });
    await expect(read(zip)).rejects.toThrow('event_data.csv needs the columns');
  });
});
