import { createGunzip } from 'node:zlib';
import { InputError } from '@tidemark/dto';
import { peek } from './peek';

const GZIP_MAGIC = '1f8b';
const OTHER_ARCHIVES = { zip: '504b0304', bzip2: '425a68', xz: 'fd377a585a00', zstd: '28b52ffd', '7z': '377abcaf271c' };

/** Deflate expands about 1,000 times at most, so this bounds what one write can put in memory. */
const SLICE_BYTES = 16_384;

export async function* decompress(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const [head, whole] = await peek(bytes, 6);
  const magic = head.toString('hex');
  const [archive] = Object.entries(OTHER_ARCHIVES).find(([, start]) => magic.startsWith(start)) ?? [];
  for await (const chunk of magic.startsWith(GZIP_MAGIC) ? gunzip(whole) : whole) {
    if (archive)
      throw new InputError(`The file is packed with ${archive}. Unpack it first: only gzip is read as it is.`);
    yield chunk;
  }
}

/** Feeds zlib by hand, because a piped stream that fails throws away the output that it has buffered. */
async function* gunzip(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const output: Buffer[] = [];
  const stream = createGunzip({ chunkSize: 65_536 }).on('data', (chunk: Buffer) => output.push(chunk));
  let wake = (): void => undefined;
  stream.on('error', () => undefined).on('close', () => wake());

  async function* step(act: (done: () => void) => void): AsyncGenerator<Buffer> {
    if (!stream.destroyed) await new Promise<void>((resolve) => act((wake = resolve)));
    yield* output.splice(0);
    if (stream.errored) throw explain(stream.errored);
  }

  try {
    for await (const chunk of bytes) {
      for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
        yield* step((done) => stream.write(chunk.subarray(start, start + SLICE_BYTES), () => done()));
      }
    }
    yield* step(() => stream.end());
  } finally {
    stream.destroy();
  }
}

function explain(error: NodeJS.ErrnoException): InputError {
  const fault = error.code === 'Z_BUF_ERROR' ? 'cut short' : `damaged (${error.message})`;
  return new InputError(`The gzip file is ${fault}. Import a whole copy to add the rest; nothing will count twice.`);
}
