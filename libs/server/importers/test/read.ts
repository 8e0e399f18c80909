import { DAY_MS } from '@tidemark/dto';
import { zipSync } from 'fflate';
import { openEventFile, type ReadContext, type Reading } from '../src';

export const FIREFOX = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0';

export const CONTEXT: ReadContext = {
  domain: 'shop.example',
  isOwnHost: (host) => host === 'shop.example' || host.endsWith('.shop.example'),
  excludes: () => false,
  timezone: 'Europe/Paris',
  dayOf: (ms) => Math.floor(ms / DAY_MS),
  secret: 'a lasting secret',
  locate: (address) => ({ '203.0.113.7': 'NZ', '2001:db8::7': 'JP' })[address],
};

export async function* chunksOf(content: string | Buffer, size = 65_536) {
  const bytes = Buffer.from(content as string);
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

/** All that a file gives, and the error that it ended with, if any. */
export async function read(content: string | Buffer, options: Partial<ReadContext> & { chunkSize?: number } = {}) {
  const file = await openEventFile(chunksOf(content, options.chunkSize), { ...CONTEXT, ...options });
  const readings: Reading[] = [];
  let error: any;
  try {
    for await (const batch of file.batches) readings.push(...batch);
  } catch (thrown) {
    error = thrown;
  }
  return {
    format: file.format,
    notes: file.notes(),
    readings,
    events: readings.flatMap((reading) => ('event' in reading ? [reading.event as any] : [])),
    skips: readings.filter((reading) => 'skipped' in reading),
    error,
  };
}

export function pageview(id: string, fields: object = {}) {
  return {
    id,
    type: 'pageview',
    at: '2026-03-14T09:26:53.000Z',
    visitor: 'v',
    url: 'https://shop.example/',
    ...fields,
  };
}

export function toLines(events: object[], lineEnd = '\n') {
  return events.map((event) => JSON.stringify(event) + lineEnd).join('');
}

export function combinedLine(fields: Record<string, string | number> = {}) {
  const { who = '203.0.113.7 - -', time = '14/Mar/2026:10:26:53 +0100', target = '/', status = 200 } = fields;
  const { request = `GET ${target} HTTP/1.1`, referrer = '-', agent = FIREFOX } = fields;
  return `${who} [${time}] "${request}" ${status} 512 "${referrer}" "${agent}"`;
}

export function zipOf(files: Record<string, string | Buffer>, level: 0 | 6 = 6) {
  const entries = Object.entries(files).map(([name, content]) => [
    name,
    new Uint8Array(Buffer.from(content as string)),
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}
