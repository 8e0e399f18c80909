import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '@tidemark/dto';

/** An access log holds addresses. Without a name, it is gone with its last descriptor, even after a crash. */
export async function openNamelessFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `tidemark-upload-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  await unlink(path);
  return file;
}

/** Writes a request's body to the file and returns its size. It stops as soon as that is over `maxBytes`. */
export async function receiveInto(file: FileHandle, request: IncomingMessage, maxBytes: number): Promise<number> {
  let size = 0;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > maxBytes) break;
      await file.writeFile(chunk);
    }
    return size;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOSPC') {
      throw new InputError("The server's temporary folder has no room for the file. Free some, or set TMPDIR.");
    }
    throw request.destroyed && !request.complete ? new InputError('The upload was cut short.') : error;
  } finally {
    // A client that is still sending would not get to read the answer.
    request.resume();
  }
}
