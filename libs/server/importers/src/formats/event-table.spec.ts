import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { combinedLine, pageview, read } from '../../test/read';
import { EVENTS, toTable } from '../../test/tables';

const CLEAN = toTable(EVENTS);
const inColumns = (names: string[], change: (text: string) => string) => (text: string, column: string) =>
  names.includes(column) ? change(text) : text;
const measures = (change: (text: string) => string) => inColumns(['lcp', 'ttfb', 'cls'], change);
const sample = (lcp: string) => pageview(lcp, { type: 'performance', lcp });

describe.each([5, 65_536])('in chunks of %i bytes', (chunkSize) => {
  it.each<[string, string | Buffer]>([
    ['a clean file', CLEAN],
    ['tabs', toTable(EVENTS, { delimiter: '\t' })],
    ['CRLF and a byte-order mark', `\uFEFF${toTable(EVENTS, { lineEnd: '\r\n' })}`],
    ['CR', toTable(EVENTS, { lineEnd: '\r' })],
    ['blank lines and empty rows', toTable(EVENTS, { lineEnd: '\n\n,,,\n' })],
    ["Excel's Unicode text", iconv.encode(toTable(EVENTS, { delimiter: '\t' }), 'utf-16le', { addBOM: true })],
    ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
    ['gzip', gzipSync(CLEAN)],
    ['a title above the header', `Events, "March\n\nsep=,\n${CLEAN}`],
    ['headers in capitals, with spaces', toTable(EVENTS, { header: (name) => `${name.toUpperCase()} ` })],
    ['a space after each comma', toTable(EVENTS, { delimiter: ', ' })],
    ['a comma after each row', toTable(EVENTS, { lineEnd: ',\n' })],
    ['nulls', toTable(EVENTS, { cell: (text) => text || '\\N' })],
    ['decimal commas', toTable(EVENTS, { delimiter: ';', cell: measures((text) => text.replace('.', ',')) })],
    ['thousands', toTable(EVENTS, { cell: measures((text) => text.replace(/^\d(?=\d{3})/, '$&,')) })],
    ['dates as in mail', toTable(EVENTS, { cell: inColumns(['at'], (text) => new Date(text).toUTCString()) })],
    ['two files joined', toTable(EVENTS).replace(/\n(?=v,.*performance)/, `\n${CLEAN.split('\n')[0]}\n`)],
  ])('reads %s', async (_, content) => {
    const { format, events, skips, error } = await read(content, { chunkSize });
    expect({ format, events, skips, error }).toEqual({ format: 'CSV or TSV of events', events: EVENTS, skips: [] });
  });
});

it('says what it passed over, and which zone it took', async () => {
  const table = toTable([pageview('a', { at: '2026-07-01 12:00', 'Load Time (ms)': 1, colour: 'red' })]);
  const { events, notes } = await read(`Visits\n${table}`);
  expect(events[0].at).toBe('2026-07-01T10:00:00.000Z');
  expect(notes).toEqual([
    'Text above the header was passed over (1 line).',
    'Unknown columns were left out: "colour".',
    "Times without a zone were read in Europe/Paris, the site's zone (1 line).",
  ]);
});

it('takes off the guard against formulas, and no other apostrophe', async () => {
  const cells = ["'=1+1", "'+1", "'-1", "'@a", "'\ta", "'\ra", "''a", "'''", "'tis", "a'="];
  const { events } = await read(toTable(cells.map((message) => pageview('a', { type: 'error', message }))));
  expect(events.map(({ message }) => message)).toEqual([
    '=1+1',
    '+1',
    '-1',
    '@a',
    '\ta',
    '\ra',
    "'a",
    "''",
    "'tis",
    "a'=",
  ]);
});

it('gives back any text that was written with that guard', async () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'"\',;\t\r\n =\\N#'), fc.string({ unit: 'grapheme', maxLength: 1 })),
  });
  const guard = (cell: string) => cell.replace(/^[=+\-@\t\r']/, "'$&");
  await fc.assert(
    fc.asyncProperty(
      fc.array(text, { minLength: 1 }),
      fc.constantFrom(...',;\t'),
      fc.integer({ min: 1, max: 99 }),
      async (texts, delimiter, chunkSize) => {
        const events = texts.flatMap((message) => [
          pageview('a', { type: 'error', message }),
          pageview('b', { type: 'custom', name: message, props: { message } }),
        ]);
        expect((await read(toTable(events, { delimiter, cell: guard }), { chunkSize })).events).toEqual(events);
      },
    ),
    { seed: 5, numRuns: 100 },
  );
});

describe('what can be read in two ways', () => {
  const dated = (...times: string[]) => toTable(times.map((at) => pageview(at, { at })));

  it('is skipped with the flag that settles it', async () => {
    const skips = [
      ...(await read(dated('03/04/2026 10:00'))).skips,
      ...(await read(toTable([sample('1,250')], { delimiter: ';' }))).skips,
    ];
    expect(skips).toEqual([
      { line: 2, skipped: 'ambiguous', cause: expect.stringMatching(/"03\/04\/2026 10:00".*--date-order/) },
      { line: 2, skipped: 'ambiguous', cause: expect.stringMatching(/lcp "1,250".*--decimal/) },
    ]);
  });

  it.each([
    ['dmy', '2026-04-03T10:00:00.000Z'],
    ['mdy', '2026-03-04T10:00:00.000Z'],
  ] as const)('is read with the date order %s', async (dateOrder, at) => {
    expect((await read(dated('03/04/2026 10:00'), { dateOrder, fileTimezone: 'UTC' })).events).toMatchObject([{ at }]);
  });

  it.each([
    ['point', 1250],
    ['comma', 1.25],
  ] as const)('is read with a decimal %s', async (decimal, lcp) => {
    expect((await read(toTable([sample('1,250')]), { decimal })).events).toMatchObject([{ lcp }]);
  });

  it('is settled by other rows, unless they disagree', async () => {
    const [unclear, dayFirst, monthFirst] = ['03/04/2026 10:00Z', '13/04/2026 10:00Z', '04/13/2026 10:00Z'];
    expect((await read(dated(unclear, dayFirst))).events[0].at).toBe('2026-04-03T10:00:00.000Z');
    expect((await read(dated(unclear, dayFirst, monthFirst))).skips).toMatchObject([{ line: 2, skipped: 'ambiguous' }]);
    expect((await read(toTable([sample('1.250'), sample('80,5')]))).events).toMatchObject([
      { lcp: 1250 },
      { lcp: 80.5 },
    ]);
  });
});

it('reads a legacy encoding only when it is named', async () => {
  const events = [pageview('a', { url: 'https://shop.example/корзина' })];
  const bytes = iconv.encode(toTable(events), 'windows-1251');
  expect((await read(bytes)).skips).toMatchObject([{ line: 2, cause: expect.stringContaining('--encoding') }]);
  expect((await read(bytes, { encoding: 'windows-1251' })).events).toEqual(events);
});

it.each([
  ['x,pageview,2026-03-14,v,"https://shop.example/', 'a quote is never closed'],
  ['x,"page"view,2026-03-14,v,https://shop.example/', 'text follows a closing quote'],
  ['x,pageview', 'the row has 2 cells, but the header has 5'],
  ['x,pageview,2026-03-14,v,https://shop.example/a,b', 'the row has 6 cells, but the header has 5'],
  ['1.23457E+17,pageview,2026-03-14,v,https://shop.example/', 'rounded by a spreadsheet'],
  ['x,pageview,,v,https://shop.example/', 'at is missing'],
])('loses only the row %s', async (row, cause) => {
  const events = [pageview('a'), pageview('b')];
  const file = await read(toTable(events).replace('\nb,', `\n${row}\nb,`));
  expect(file).toMatchObject({ events, skips: [{ line: 3, cause: expect.stringContaining(cause) }] });
});

it.each([
  ['id,type,at,url\n', 'The header on line 1 lacks visitor'],
  ['id,type,at,visitor,url,URL\n', 'The header has "url" twice'],
  ['date,visitors,pageviews\n2026-03-14,1,2\n', "totals, as Plausible's export does"],
])('refuses the header %j', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

it('takes no request in a log for a header', async () => {
  const { format } = await read(combinedLine({ target: '/,id,type,at,visitor,url,' }));
  expect(format).toBe('combined log');
});
