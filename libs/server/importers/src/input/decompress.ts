import { InputError } from '@tidemark/dto';
import type { Position } from '../types';
import { gunzip } from './gunzip';
import { peek } from './peek';
import { checkSize, type Unpacking } from './unpacking';
import { unzip } from './unzip';

const GZIP = /^1f8b/;
const ZIP = /^504b0(304|506)/;

const unpack = (tool: string): string => `packed with ${tool}. Unpack it first: only gzip and zip are read as they are`;

/** By their first bytes, in hex. */
const UNREAD: readonly (readonly [magic: RegExp, what: string])[] = [
  [/^425a683\d314159/, unpack('bzip2')],
  [/^fd377a585a00/, unpack('xz')],
  [/^28b52ffd/, unpack('zstd')],
  [/^377abcaf271c/, unpack('7z')],
  [/^.{514}7573746172(00|20)/, unpack('tar')],
  [GZIP, 'packed twice. Unpack it once first'],
  [ZIP, 'packed twice. Unpack it once first'],
  [/^d0cf11e0a1b11ae1/, 'an Excel workbook. Save its sheet as CSV first'],
];
const MAGIC_BYTES = 263;

/** The content of a plain, gzip or zip file. */
export async function* decompress(bytes: AsyncIterable<Buffer>, unpacking: Unpacking): AsyncGenerator<Buffer> {
  const { position, maxBytes } = unpacking;
  const file = unwrap(limit(bytes, maxBytes), ZIP, (zip) => unzip(zip, unpacking));
  const [head, content] = await peek(limit(unwrap(count(file, position), GZIP, gunzip), maxBytes), MAGIC_BYTES);
  const [, unread] = UNREAD.find(([magic]) => magic.test(head.toString('hex'))) ?? [];
  for await (const chunk of content) {
    if (unread) throw new InputError(`The file is ${unread}.`);
    yield chunk;
  }
}

async function* unwrap(
  bytes: AsyncIterable<Buffer>,
  magic: RegExp,
  open: (wrapped: AsyncIterable<Buffer>) => AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  const [head, whole] = await peek(bytes, 4);
  yield* magic.test(head.toString('hex')) ? open(whole) : whole;
}

async function* count(bytes: AsyncIterable<Buffer>, position: Position): AsyncGenerator<Buffer> {
  for await (const chunk of bytes) {
    position.read += chunk.length;
    yield chunk;
  }
}

async function* limit(bytes: AsyncIterable<Buffer>, maxBytes: number): AsyncGenerator<Buffer> {
  let total = 0;
  for await (const chunk of bytes) {
    checkSize((total += chunk.length), maxBytes);
    yield chunk;
  }
}
