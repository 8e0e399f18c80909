import { gzipSync } from 'node:zlib';
import { unpacksToMoreThan } from '..';
import { chunksOf, pageview, read, toLines, zipOf } from '../../test/read';

const EVENTS = Array.from({ length: 3000 }, (_, index) => pageview(`event-${index}`));
const TEXT = toLines(EVENTS);

it("reads a zip's only file, whatever macOS put beside it", async () => {
  const zip = zipOf({ 'logs/': '', 'logs/events': TEXT, 'logs/.DS_Store': 'x', '__MACOSX/logs/._events': 'x' });
  expect(await read(zip, { chunkSize: 1000 })).toMatchObject({ events: EVENTS, notes: [], error: undefined });
});

it.each([
  ['The zip file is empty', zipOf({})],
  ['holds several files: "a.log", "b.log"', zipOf({ 'a.log': TEXT, 'b.log': TEXT })],
  ['Save its sheet as CSV', zipOf({ '[Content_Types].xml': '', 'xl/workbook.xml': '' })],
  ["totals, as Plausible's export does", zipOf({ 'imported_visitors_2026.csv': '', 'imported_pages_2026.csv': '' })],
  ['packed twice', zipOf({ 'inner.zip': zipOf({ events: TEXT }) })],
  ['cut short', zipOf({ events: TEXT }).subarray(0, -30)],
])('refuses with "%s"', async (message, zip) => {
  await expect(read(zip)).rejects.toThrow(message);
});

it('notices content that does not match its checksum', async () => {
  const zip = zipOf({ events: TEXT }, 0);
  zip.write('E', zip.indexOf('event-2999'));
  expect((await read(zip)).error.message).toContain('its checksum is wrong');
});

describe('a limit on size', () => {
  const maxBytes = TEXT.length;

  it.each<[string, (text: string) => string | Buffer]>([
    ['plain', (text) => text],
    ['gzip', (text) => gzipSync(text)],
    ['zip', (text) => zipOf({ events: text })],
    ["Umami's zip", (text) => zipOf({ 'website_event.csv': text.slice(0, -1), 'event_data.csv': '\n' })],
    ['gzip in zip', (text) => zipOf({ 'events.gz': gzipSync(text) })],
  ])('counts the unpacked bytes of a %s file', async (_, pack) => {
    expect(await read(pack(TEXT), { maxBytes })).toMatchObject({ events: EVENTS, error: undefined });
    const { error } = await read(pack(`${TEXT}\n`), { maxBytes }).catch((error) => ({ error }));
    expect(error.message).toContain('MB when unpacked');
    const verdicts = [maxBytes, maxBytes - 1, 1].map((most) => unpacksToMoreThan(most, chunksOf(pack(TEXT))));
    expect(await Promise.all(verdicts)).toEqual([false, true, true]);
  });
});
