import { closeSync, mkdtempSync, openSync, rmSync, writeFile } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { InputError } from '@tidemark/dto';
import { type Entry, fromFdPromise, type ZipFile } from 'yauzl';
import { PLAUSIBLE_TOTALS } from '../formats/plausible';
import type { Notes } from '../notes';
import { printable, quote, quoteAll } from '../quote';
import type { Position } from '../types';

const MOST_ENTRIES = 10_000;
/** Folders, and what macOS adds to an archive. */
const NO_CONTENT = /\/$|^__MACOSX\/|(^|\/)\.DS_Store$/;

/** The content of a zip's only file, or of the events in Umami's export. */
export async function* unzip(
  bytes: AsyncIterable<Buffer>,
  { notes, position }: { notes: Notes; position: Position },
): AsyncGenerator<Buffer> {
  const zip = await open(bytes);
  try {
    const entry = pickEntry(await listFiles(zip), notes);
    if (entry.isEncrypted()) throw new InputError('The zip file has a password. Unpack it first.');
    position.size = entry.uncompressedSize;
    let checksum = 0;
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error('its checksum is wrong');
  } catch (error) {
    throw explain(error);
  } finally {
    zip.close();
  }
}

/** A zip's index is at its end, so the stream goes to a file first. That has no name, and so outlives nothing. */
async function open(bytes: AsyncIterable<Buffer>): Promise<ZipFile> {
  const folder = mkdtempSync(join(tmpdir(), 'tidemark-'));
  const file = openSync(join(folder, 'import.zip'), 'w+');
  try {
    rmSync(folder, { recursive: true });
    for await (const chunk of bytes) await promisify(writeFile)(file, chunk);
    return await fromFdPromise(file).catch((error: unknown) => Promise.reject(explain(error)));
  } catch (error) {
    closeSync(file);
    throw error;
  }
}

async function listFiles(zip: ZipFile): Promise<Entry[]> {
  if (zip.entryCount > MOST_ENTRIES) throw new InputError('The zip file holds thousands of files. Unpack it first.');
  const files: Entry[] = [];
  for await (const entry of zip.eachEntry()) if (!NO_CONTENT.test(entry.fileName)) files.push(entry);
  return files;
}

function pickEntry(files: Entry[], notes: Notes): Entry {
  const names = files.map(({ fileName }) => fileName);
  const umami = files.filter(({ fileName }) => /^website_event\.csv(\.gz)?$/i.test(posix.basename(fileName)));
  const [entry, another] = umami.length > 0 ? umami : files;
  if (!entry) throw new InputError('The zip file is empty.');
  if (another) throw new InputError(whyNotRead(names));
  const others = names.filter((name) => name !== entry.fileName);
  if (others.length > 0)
    notes.addOnce(`${quote(entry.fileName)} was read from the zip file, but not ${quoteAll(others)}`);
  return entry;
}

function whyNotRead(names: string[]): string {
  if (names.includes('xl/workbook.xml') || names.includes('content.xml')) {
    return 'The file is a spreadsheet. Save its sheet as CSV first.';
  }
  if (names.some((name) => /^(imported_)?visitors[_.]/.test(name))) return PLAUSIBLE_TOTALS;
  return `The zip file holds several files: ${quoteAll(names)}. Unpack it, and import those that you want.`;
}

function explain(error: unknown): InputError {
  if (error instanceof InputError) return error;
  const [cause = ''] = (error as Error).message.split('. ');
  return new InputError(`The zip file is cut short, damaged or of a rare kind (${printable(cause)}). Get a new copy.`);
}
