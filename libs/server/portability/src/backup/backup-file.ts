import { createReadStream } from 'node:fs';
import { createGunzip } from 'node:zlib';
import type { Value } from '@tidemark/database';
import { InputError } from '@tidemark/dto';

// A backup is gzipped lines of JSON: a header, each table's name and columns followed by its rows, and an end mark.
// Gzip's checksum finds damage, and the end mark finds a file that was cut before it was packed.

export const FORMAT = 'tidemark-backup';
export const FORMAT_VERSION = 1;

export interface Header {
  format: typeof FORMAT;
  version: number;
  /** The version of Tidemark that wrote it. */
  tidemark: string;
  createdAt: string;
  migrations: string[];
  /** By table. A deleted site's id must not go to a new site, which would inherit what is left of it. */
  lastIds: Record<string, number>;
}

/** Bytes travel as a list that holds their base64. */
export type Cell = string | number | null | [string];

export type Entry = Header | { table: string; columns: [string, ...string[]] } | { rows: Cell[][] } | { end: number };

export const toCell = (value: unknown): Cell => (Buffer.isBuffer(value) ? [value.toString('base64')] : (value as Cell));

export const fromCell = (cell: Cell): Value => (Array.isArray(cell) ? Buffer.from(cell[0], 'base64') : cell);

export const toLine = (entry: Entry): string => `${JSON.stringify(entry)}\n`;

export const notWhole = (path: string, problem: string): InputError =>
  new InputError(`${path} is ${problem}. Restore a whole copy of it, or another backup.`);

const BEGINNING = Buffer.from(`{"format":"${FORMAT}",`);

function explain(path: string, error: NodeJS.ErrnoException): Error {
  if (error.code === 'ENOENT') return new InputError(`There is no file ${path}.`);
  if (error.code === 'EISDIR') return new InputError(`${path} is a folder. Name a file.`);
  if (error.code === 'EACCES') return new InputError(`This user may not read ${path}.`);
  if (error.code === 'Z_BUF_ERROR') return notWhole(path, 'cut short');
  return error.code === 'Z_DATA_ERROR' || error instanceof SyntaxError ? notWhole(path, 'damaged') : error;
}

async function* unpacked(path: string): AsyncGenerator<Buffer> {
  const file = createReadStream(path);
  const gunzip = createGunzip({ chunkSize: 256 * 1024 });
  try {
    yield* file.on('error', (error) => gunzip.destroy(error)).pipe(gunzip) as AsyncIterable<Buffer>;
  } finally {
    file.destroy();
  }
}

/** Whether the file begins as a backup does. */
export async function isBackup(path: string): Promise<boolean> {
  try {
    for await (const chunk of unpacked(path)) return chunk.subarray(0, BEGINNING.length).equals(BEGINNING);
    return false;
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    if (failure.code === 'Z_DATA_ERROR' && failure.message === 'incorrect header check') return false;
    throw explain(path, failure);
  }
}

export async function* readEntries(path: string): AsyncGenerator<Entry> {
  let pieces: Buffer[] = [];
  try {
    for await (let chunk of unpacked(path)) {
      for (let end; (end = chunk.indexOf('\n')) >= 0; chunk = chunk.subarray(end + 1)) {
        const line = Buffer.concat([...pieces, chunk.subarray(0, end)]).toString();
        pieces = [];
        const entry: unknown = JSON.parse(line);
        if (typeof entry !== 'object' || entry === null) throw notWhole(path, 'damaged');
        yield entry as Entry;
      }
      pieces.push(chunk);
    }
  } catch (error) {
    throw explain(path, error as NodeJS.ErrnoException);
  }
}
