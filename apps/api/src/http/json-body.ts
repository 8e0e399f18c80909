import type { IncomingMessage } from 'node:http';
import { EVENT_LIMITS } from '@tidemark/dto';
import { Refusal } from '@tidemark/ingest';

const tooLarge = (): Refusal => new Refusal(413, `The body is over ${EVENT_LIMITS.bodyBytes / 1024} KB.`);

function readBody(request: IncomingMessage): Promise<string> {
  if (Number(request.headers['content-length']) > EVENT_LIMITS.bodyBytes) return Promise.reject(tooLarge());
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    request
      .on('data', (chunk: Buffer) => {
        bytes += chunk.length;
        if (bytes <= EVENT_LIMITS.bodyBytes) chunks.push(chunk);
        else reject(tooLarge());
      })
      .on('end', () => resolve(Buffer.concat(chunks).toString()))
      .on('error', () => reject(new Refusal(400, 'The body was cut short.')));
  });
}

/** Whatever the content type says: a beacon can only call its JSON `text/plain`. */
export async function readJsonBody(request: IncomingMessage): Promise<unknown> {
  const text = await readBody(request);
  try {
    return JSON.parse(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text);
  } catch {
    const isPacked = /gzip|deflate|br|zstd/i.test(request.headers['content-encoding'] ?? '');
    throw new Refusal(400, isPacked ? 'The body is compressed. Send it as it is.' : 'The body is not valid JSON.');
  }
}
