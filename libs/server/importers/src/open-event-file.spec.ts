import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { InputError } from '@tidemark/dto';
import iconv from 'iconv-lite';
import { combinedLine, CONTEXT, pageview, read, toLines } from '../test/read';
import { openEventFile } from '.';

const EVENTS = [pageview('a', { url: 'https://shop.example/café-€' }), pageview('b', { props: { list: '}],[{"\\' } })];
const CLEAN = toLines(EVENTS);
const many = (count: number) => Array.from({ length: count }, (_, index) => pageview(`event-${index ** 2}`));

describe.each([1, 7, 65_536])('in chunks of %i bytes', (chunkSize) => {
  it.each<[string, string | Buffer]>([
    ['a clean file', CLEAN],
    ['no last line end', CLEAN.trim()],
    ['CRLF', toLines(EVENTS, '\r\n')],
    ['CR', toLines(EVENTS, '\r')],
    ['blank lines and padding', `\n \t\n${toLines(EVENTS, '  \n\n')}\x1a`],
    ['NULs left by log rotation', `${'\0'.repeat(40)}${CLEAN}`],
    ['joined files with byte-order marks', EVENTS.map((event) => `\uFEFF${toLines([event])}`).join('')],
    ...['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'].flatMap((encoding): [string, Buffer][] => [
      [encoding, iconv.encode(CLEAN, encoding)],
      [`${encoding} with a mark`, iconv.encode(CLEAN, encoding, { addBOM: true })],
    ]),
    ['gzip', gzipSync(CLEAN)],
    ['joined gzip files', Buffer.concat(EVENTS.map((event) => gzipSync(toLines([event]))))],
    ['gzip padded with zeros', Buffer.concat([gzipSync(CLEAN), Buffer.alloc(30)])],
    ['gzip of UTF-16', gzipSync(iconv.encode(CLEAN, 'utf-16le', { addBOM: true }))],
    ['a JSON array', JSON.stringify(EVENTS)],
    ['an indented JSON array with a mark', `\uFEFF${JSON.stringify(EVENTS, null, 2)}\n`],
    ['indented objects', EVENTS.map((event) => JSON.stringify(event, null, 2)).join('\n')],
  ])('reads %s', async (_, content) => {
    const file = await read(content, { chunkSize });
    expect(file).toMatchObject({ format: 'NDJSON', events: EVENTS, skips: [], notes: [], error: undefined });
  });

  it.each(['\n', '\r\n', '\r'])('numbers lines that end in %j', async (end) => {
    const [first, second] = EVENTS.map((event) => JSON.stringify(event));
    for (const lines of [
      ['', first, '', second],
      ['[', `${first},`, '', second, ']'],
    ]) {
      const { readings } = await read(lines.join(end), { chunkSize });
      expect(readings.map(({ line }) => line)).toEqual([2, 4]);
    }
  });
});

it('reads Windows-1252 line by line, and says so', async () => {
  const { events, notes } = await read(Buffer.concat([iconv.encode(CLEAN, 'windows-1252'), Buffer.from(CLEAN)]));
  expect(events).toEqual([...EVENTS, ...EVENTS]);
  expect(notes).toEqual(['Text that is not UTF-8 was read as Windows-1252, for want of --encoding (1 line).']);
});

it.each(['', ' \r\n\n', '\uFEFF', '[]', gzipSync('')])('takes %j as an empty file', async (content) => {
  expect(await read(content)).toMatchObject({ format: 'empty', readings: [], error: undefined });
});

it('finds the format below bad lines, and reports each', async () => {
  const { format, skips, events } = await read(`Export of March\n{"id":\n42\n${combinedLine()}\n${CLEAN}`);
  expect([format, events]).toEqual(['NDJSON', EVENTS]);
  expect(skips).toEqual([
    { line: 1, skipped: 'unreadable', cause: expect.stringContaining('not valid JSON') },
    { line: 2, skipped: 'unreadable', cause: expect.stringContaining('not valid JSON') },
    { line: 3, skipped: 'unreadable', cause: 'not a JSON object' },
    { line: 4, skipped: 'unreadable', cause: expect.stringContaining('not valid JSON') },
  ]);
});

it('refuses an unknown format by naming the known ones, and closes the source', async () => {
  const source = Readable.from(Array.from({ length: 500 }, () => Buffer.from('name,\x1b[2Jage\n'.repeat(1000))));
  const error = await openEventFile(source, CONTEXT).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(/starts with "name,\uFFFD\[2Jage".*NDJSON, combined log/);
  expect(source.destroyed).toBe(true);
});

it('points to restore for a backup', async () => {
  await expect(read(gzipSync('{"format":"tidemark-backup","version":1}\n'))).rejects.toThrow('tidemark restore');
});

it('names an archive that it cannot open', async () => {
  await expect(read(Buffer.from('fd377a585a000004', 'hex'))).rejects.toThrow('packed with xz');
});

it('passes on a failure of the source', async () => {
  const source = new Readable({ read: () => source.destroy(new Error('EISDIR')) });
  await expect(openEventFile(source, CONTEXT)).rejects.toThrow('EISDIR');
});

it('reads only as far as it is asked to, in batches of 2,000', async () => {
  let chunks = 0;
  const endless = new Readable({ read: () => endless.push(toLines(many(100)), void chunks++) });
  for await (const batch of (await openEventFile(endless, CONTEXT)).batches) {
    expect(batch).toHaveLength(2000);
    break;
  }
  expect(chunks).toBeLessThan(50);
  expect(endless.destroyed).toBe(true);
});

describe('a line over 1 MB', () => {
  const long = pageview('long', { url: 'x'.repeat(1_048_576) });
  const tooLong = { line: 1, skipped: 'unreadable', cause: 'the line is longer than 1 MB' };

  it.each([
    ['lines', toLines([long, ...EVENTS])],
    ['an array', JSON.stringify([long, ...EVENTS])],
  ])('is skipped in %s', async (_, content) => {
    expect(await read(content)).toMatchObject({ events: EVENTS, skips: [tooLong] });
  });

  it('may be longer than any text that could be held', async () => {
    async function* bytes() {
      const megabyte = Buffer.alloc(1_048_576, 'x');
      for (let count = 0; count < 600; count++) yield megabyte;
      yield Buffer.from(`\n${CLEAN}`);
    }
    const readings = [];
    for await (const batch of (await openEventFile(bytes(), CONTEXT)).batches) readings.push(...batch);
    expect(readings).toEqual([tooLong, { line: 2, event: EVENTS[0] }, { line: 3, event: EVENTS[1] }]);
  });
});

describe('a broken JSON array', () => {
  const [first, second] = EVENTS.map((event) => JSON.stringify(event));

  it.each(['{"id": "x"', '{"id": "x}', '{"id" 1}', 'null', '"text"'])('loses only the element %s', async (broken) => {
    const { events, skips } = await read(`[\n${first},\n${broken},\n${second}\n]`);
    expect(events).toEqual(EVENTS);
    expect(skips).toMatchObject([{ line: 3, skipped: 'unreadable' }]);
  });

  it('is reported when it has no end', async () => {
    const { events, skips } = await read(`[${first},${second},`);
    expect(events).toEqual(EVENTS);
    expect(skips).toMatchObject([{ cause: expect.stringContaining('cut short') }]);
  });
});

describe('a damaged gzip file', () => {
  it.each([100, 20_000])('gives the whole lines before a cut, out of %i, and then says so', async (count) => {
    const whole = gzipSync(toLines(many(count)));
    const { events, skips, error } = await read(whole.subarray(0, Math.round(whole.length * 0.8)));
    expect(events.length).toBeGreaterThan(count / 2);
    expect(events).toEqual(many(events.length));
    expect(skips).toEqual([]);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain('cut short');
  });

  it('is called cut short, not empty, when no line is left', async () => {
    await expect(read(gzipSync(CLEAN).subarray(0, 20))).rejects.toThrow('cut short');
  });

  it('is called damaged when its checksum is wrong', async () => {
    const bytes = gzipSync(toLines(many(5000)));
    bytes[bytes.length - 6]! ^= 1;
    expect((await read(bytes)).error.message).toContain('damaged');
  });
});
