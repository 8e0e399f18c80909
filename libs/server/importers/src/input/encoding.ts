import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Notes } from '../notes';
import { peek } from './peek';

/** Each encoding's byte-order mark, or else four ASCII characters as it pads them. UTF-32's mark starts with UTF-16's. */
const WIDE_ENCODINGS = [
  ['utf-32le', /^fffe0000|^((?!00)..000000){4}/],
  ['utf-32be', /^0000feff|^(000000(?!00)..){4}/],
  ['utf-16le', /^fffe|^((?!00)..00){4}/],
  ['utf-16be', /^feff|^(00(?!00)..){4}/],
] as const;

const UTF8_MARK = 'efbbbf';

/**
 * Turns UTF-16, UTF-32 or the `stated` encoding into UTF-8 and drops a byte-order mark, so that lines can be cut as
 * bytes. What the file itself shows counts for more than what was stated.
 */
export async function* narrow(bytes: AsyncIterable<Buffer>, stated?: string): AsyncGenerator<Buffer> {
  const [head, whole] = await peek(bytes, 16);
  const start = head.toString('hex');
  const [wide] = WIDE_ENCODINGS.find(([, pattern]) => pattern.test(start)) ?? [];
  const encoding = wide ?? (start.startsWith(UTF8_MARK) ? undefined : stated);
  if (encoding) {
    yield* transcode(whole, encoding);
    return;
  }
  let toDrop = start.startsWith(UTF8_MARK) ? UTF8_MARK.length / 2 : 0;
  for await (const chunk of whole) {
    yield chunk.subarray(toDrop);
    toDrop = Math.max(0, toDrop - chunk.length);
  }
}

async function* transcode(bytes: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  const decoder = iconv.getDecoder(encoding);
  const encoder = iconv.getEncoder('utf-8');
  for await (const chunk of bytes) yield encoder.write(decoder.write(chunk));
  yield encoder.write(decoder.end() ?? '');
}

/** Western words have few letters outside ASCII in a row, and Windows-1252 leaves five bytes unused. */
const NOT_WESTERN = /[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]/;

/**
 * Decides line by line, so that a line reads the same in every file that holds it.
 * Gives nothing for a line in some other legacy encoding, which cannot be told from its bytes.
 */
export function decodeLine(bytes: Buffer, start: number, end: number, notes: Notes): string | undefined {
  const text = bytes.toString('utf8', start, end);
  if (!text.includes('\uFFFD') || isUtf8(bytes.subarray(start, end))) return text;
  // One stray byte must not spoil the UTF-8 around it.
  const runs = bytes.toString('latin1', start, end).split(/([\x80-\xff]+)/);
  const texts: string[] = [];
  for (const run of runs) {
    const raw = Buffer.from(run, 'latin1');
    if (isUtf8(raw)) texts.push(raw.toString());
    else if (NOT_WESTERN.test(run)) return undefined;
    else texts.push(iconv.decode(raw, 'windows-1252'));
  }
  notes.add('Text that is not UTF-8 was read as Windows-1252, for want of --encoding');
  return texts.join('');
}
