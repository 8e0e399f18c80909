import { closeSync, mkdtempSync, openSync, rmSync, writeFile } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { InputError } from '@tidemark/dto';
import { type Entry, fromFdPromise, type ZipFile } from 'yauzl';
import { PLAUSIBLE_TOTALS } from '../formats/plausible';
import type { Notes } from '../notes';
import { printable, quoteAll } from '../quote';
import { checkSize, type Unpacking } from './unpacking';

const MAX_ENTRIES = 10_000;
/** Folders, and what macOS adds to an archive. */
const NO_CONTENT = /\/$|^__MACOSX\/|(^|\/)\.DS_Store$/;

/** The content of a zip's only file, or of the events in Umami's export. */
export async function* unzip(bytes: AsyncIterable<Buffer>, unpacking: Unpacking): AsyncGenerator<Buffer> {
  const zip = await open(bytes);
  try {
    const { main, eventData } = pickEntries(await listFiles(zip), unpacking.notes);
    // The library fails on an entry that is larger than the index says.
    checkSize(main.uncompressedSize + (eventData?.uncompressedSize ?? 0), unpacking.maxBytes);
    unpacking.position.size = main.uncompressedSize;
    if (eventData) await unpacking.onEventData(contentOf(zip, eventData));
    yield* contentOf(zip, main);
  } finally {
    zip.close();
  }
}

async function* contentOf(zip: ZipFile, entry: Entry): AsyncGenerator<Buffer> {
  if (entry.isEncrypted()) throw new InputError('The zip file has a password. Unpack it first.');
  try {
    let checksum = 0;
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error('its checksum is wrong');
  } catch (error) {
    throw explain(error);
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
  if (zip.entryCount > MAX_ENTRIES) throw new InputError('The zip file holds thousands of files. Unpack it first.');
  const files: Entry[] = [];
  try {
    for await (const entry of zip.eachEntry()) if (!NO_CONTENT.test(entry.fileName)) files.push(entry);
  } catch (error) {
    throw explain(error);
  }
  return files;
}

function pickEntries(files: Entry[], notes: Notes): { main: Entry; eventData?: Entry } {
  const named = (pattern: RegExp): Entry[] => files.filter(({ fileName }) => pattern.test(posix.basename(fileName)));
  const umami = named(/^website_event\.csv(\.gz)?$/i);
  const [main, another] = umami.length > 0 ? umami : files;
  if (!main) throw new InputError('The zip file is empty.');
  if (another) throw new InputError(whyNotRead(files.map(({ fileName }) => fileName)));
  const [eventData] = umami.length > 0 ? named(/^event_data\.csv$/i) : [];
  const others = files.filter((file) => file !== main && file !== eventData).map(({ fileName }) => fileName);
  if (others.length > 0) notes.addOnce(`Left unread in the zip file: ${quoteAll(others)}`);
  return { main, eventData };
}

function whyNotRead(names: string[]): string {
  if (names.includes('xl/workbook.xml') || names.includes('content.xml')) {
    return 'The file is a spreadsheet. Save its sheet as CSV first.';
  }
  if (names.some((name) => /^(imported_)?visitors[_.]/.test(name))) return PLAUSIBLE_TOTALS;
  return `The zip file holds several files: ${quoteAll(names)}. Unpack it, and import those that you want.`;
}

function explain(error: unknown): InputError {
  const [cause = ''] = (error as Error).message.split('. ');
  return new InputError(`The zip file is cut short, damaged or of a rare kind (${printable(cause)}). Get a new copy.`);
}
