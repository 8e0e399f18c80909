import { createGunzip } from 'node:zlib';
import { InputError } from '@tidemark/dto';

/** Deflate expands about 1,000 times at most, so this bounds what one write can put in memory. */
const SLICE_BYTES = 16_384;

/** Feeds zlib by hand, because a piped stream that fails throws away the output that it has buffered. */
export async function* gunzip(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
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
  const problem = error.code === 'Z_BUF_ERROR' ? 'cut short' : `damaged (${error.message})`;
  return new InputError(`The gzip file is ${problem}. Import a whole copy to add the rest; nothing will count twice.`);
}
