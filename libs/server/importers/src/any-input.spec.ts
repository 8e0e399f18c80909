import { gzipSync } from 'node:zlib';
import { InputError } from '@tidemark/dto';
import fc from 'fast-check';
import { LOG_SAMPLES } from '../test/log-samples';
import { combinedLine, pageview, read, toLines, zipOf } from '../test/read';
import { EVENTS as EVERY_TYPE, toTable, UMAMI_CSV } from '../test/tables';

const EVENTS = [pageview('a'), pageview('b', { at: 'Sat, 14 Mar 2026 15:26:53 GMT', props: { é: ['{'] } })];
const TEXTS = [
  toLines(EVENTS),
  JSON.stringify(EVENTS, null, 1),
  toTable(EVERY_TYPE),
  toTable(EVERY_TYPE, { delimiter: ';', lineEnd: '\r\n' }),
  UMAMI_CSV,
  ...Object.values(LOG_SAMPLES).map((lines) => lines.join('\n')),
];

const PIECES = [...'"\\{}[],: \t\r\n\0%#-/9', '\\x', '\uFEFF', 'null', '1e999'];
const edit = fc.record({
  at: fc.nat(),
  remove: fc.nat(12),
  insert: fc.oneof(
    fc.constantFrom(...PIECES).map((piece) => Buffer.from(piece)),
    fc.uint8Array({ maxLength: 6 }),
  ),
});
const damaged = (files: Buffer[]) =>
  fc.tuple(fc.constantFrom(...files), fc.array(edit, { maxLength: 8 })).map(([file, edits]) =>
    edits.reduce((bytes, { at, remove, insert }) => {
      const start = at % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, start), insert, bytes.subarray(start + remove)]);
    }, file),
  );
const chunkSizes = fc.integer({ min: 3, max: 400 });

/** Reads a file, and lets only an InputError end it. */
async function outcomeOf(content: string | Buffer, chunkSize?: number, logFormat?: string) {
  const { readings = [], error } = await read(content, { chunkSize, logFormat }).catch((error) => ({
    error,
    readings: undefined,
  }));
  if (error) expect(error).toBeInstanceOf(InputError);
  return { readings, error: error?.message };
}

it('reads a damaged file the same however it arrives, with a cause for each unreadable line', async () => {
  await fc.assert(
    fc.asyncProperty(damaged(TEXTS.map((text) => Buffer.from(text))), chunkSizes, async (bytes, chunkSize) => {
      const outcome = await outcomeOf(bytes);
      expect(await outcomeOf(bytes, chunkSize)).toEqual(outcome);
      for (const reading of outcome.readings) {
        if ('skipped' in reading && reading.skipped === 'unreadable') expect(reading.cause).toMatch(/^\P{Cc}+$/u);
      }
    }),
    { seed: 2, numRuns: 1000 },
  );
});

it('ends on damaged gzip, damaged zip and noise', async () => {
  const packed = [...TEXTS.map((text) => gzipSync(text)), ...TEXTS.map((text) => zipOf({ text }))];
  const noise = fc.uint8Array({ maxLength: 300 }).map((bytes) => Buffer.from(bytes));
  await fc.assert(
    fc.asyncProperty(fc.oneof(noise, damaged(packed)), chunkSizes, async (bytes, size) => {
      await outcomeOf(bytes, size);
    }),
    { seed: 3, numRuns: 600 },
  );
});

it('ends on any log format, with any line', async () => {
  const formats = [
    '$remote_addr - $remote_user [$time_local] "$request" $status $rest',
    '%h %l %u %t "%r" %>s %{Rest}i',
  ];
  const [logFormats, lines] = [formats, [combinedLine()]].map((texts) =>
    damaged(texts.map((text) => Buffer.from(text))),
  );
  await fc.assert(
    fc.asyncProperty(logFormats!, lines!, async (format, line) => {
      await outcomeOf(line, undefined, format.toString());
    }),
    { seed: 6, numRuns: 400 },
  );
});

it('ends on a table in which every row opens a quote', async () => {
  const { readings } = await outcomeOf(`id,type,at,visitor,url\n${'a","\n'.repeat(20_000)}`);
  expect(readings).toHaveLength(20_000);
});

it('gives back any events that were written as lines or as an array', async () => {
  const events = fc.array(fc.tuple(fc.string({ unit: 'binary' }), fc.jsonValue()), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(events, fc.nat(2), chunkSizes, async (values, indent, chunkSize) => {
      const array = JSON.stringify(
        values.map(([id, value]) => pageview(id, { props: { value } })),
        null,
        indent,
      );
      for (const text of [array, toLines(JSON.parse(array))]) {
        expect((await read(text, { chunkSize })).events).toEqual(JSON.parse(array));
      }
    }),
    { seed: 4, numRuns: 200 },
  );
});

// A pattern that backtracks would take hours over these.
it.each(['"', ' "', '\\', '\\x4', ' ', '1', '.', 'a.', ':1', ', a', ' [14/Mar/2026] "', '%25'])(
  'ends on a long run of %j anywhere in a line',
  async (piece) => {
    const run = piece.repeat(300_000 / piece.length);
    for (const lines of Object.values(LOG_SAMPLES)) {
      const line = lines.at(-4)!;
      const places = [0, ...['203.0', 'shop.example', '/caf', '09:26', 'Mozilla'].map((mark) => line.indexOf(mark))];
      const stretched = places.map((at) => line.slice(0, Math.max(at, 0)) + run + line.slice(Math.max(at, 0)));
      const { readings } = await outcomeOf([...lines, ...stretched].join('\n'));
      expect(readings).toHaveLength(4 + stretched.length);
    }
  },
);
