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

/** Turns UTF-16 and UTF-32 into UTF-8 and drops a byte-order mark, so that lines can be cut as bytes. */
export async function* narrow(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const [head, whole] = await peek(bytes, 16);
  const start = head.toString('hex');
  const [encoding] = WIDE_ENCODINGS.find(([, pattern]) => pattern.test(start)) ?? [];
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

/** Decides line by line, so that a line reads the same in every file that holds it. */
export function decodeLine(bytes: Buffer, start: number, end: number, notes: Notes): string {
  const text = bytes.toString('utf8', start, end);
  if (!text.includes('\uFFFD') || isUtf8(bytes.subarray(start, end))) return text;
  notes.add('Text that is not UTF-8 was read as Windows-1252');
  return iconv.decode(bytes.subarray(start, end), 'windows-1252');
}
