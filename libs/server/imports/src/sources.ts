import { constants, createReadStream } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { InputError } from '@tidemark/dto';

/** A file that was named on the command line. */
export interface Source {
  name: string;
  /** Unknown for a pipe. */
  size?: number;
  open(): AsyncIterable<Buffer>;
}

/** Checks the file now, so that a slip in the last name does not show only after an hour's work. */
export async function sourceAt(path: string): Promise<Source> {
  if (path === '-') return { name: 'standard input', open: () => process.stdin };
  await access(path, constants.R_OK).catch((error: unknown) => {
    const isDenied = (error as NodeJS.ErrnoException).code === 'EACCES';
    throw new InputError(isDenied ? `This user may not read ${path}.` : `There is no file ${path}.`);
  });
  const stats = await stat(path);
  if (stats.isDirectory()) throw new InputError(`${path} is a folder. Name its files, as in ${path}/*.`);
  return { name: path, size: stats.size || undefined, open: () => read(path) };
}

/** Opens the file only once it is read, since a stream that fails with no reader ends the process. */
async function* read(path: string): AsyncGenerator<Buffer> {
  yield* createReadStream(path, { highWaterMark: 256 * 1024 });
}
