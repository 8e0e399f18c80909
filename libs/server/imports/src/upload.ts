import { read } from 'node:fs';
import { promisify } from 'node:util';
import { InputError, type SiteDto } from '@tidemark/dto';
import { openCountryLookup } from '@tidemark/enrich';
import { checkReadOptions, type ReadOptions, unpacksToMoreThan } from '@tidemark/importers';
import { catchUp, type Storage } from '@tidemark/sessions';
import { importOnRecord } from './recorded-import';

const CHUNK_BYTES = 256 * 1024;

/** A received file that has no name on disk. Its descriptor works in every thread, and stays the receiver's. */
export interface Upload {
  descriptor: number;
  size: number;
  name: string;
  options: ReadOptions;
}

export interface UploadTarget {
  site: SiteDto;
  importId: number;
  countryFile: string | undefined;
}

/** A stream would close the descriptor when it is left early. */
async function* bytesOf({ descriptor }: Upload): AsyncGenerator<Buffer> {
  for (let position = 0; ;) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    const { bytesRead } = await promisify(read)(descriptor, chunk, 0, CHUNK_BYTES, position);
    if (bytesRead === 0) return;
    position += bytesRead;
    yield chunk.subarray(0, bytesRead);
  }
}

/** Looks at an upload before any of it is stored. Throws if it cannot be read, and tells whether it is small enough. */
export async function uploadFits(upload: Upload, maxBytes: number): Promise<boolean> {
  checkReadOptions(upload.options);
  return !(await unpacksToMoreThan(maxBytes, bytesOf(upload)));
}

export async function importUpload(
  storage: Storage,
  upload: Upload,
  { site, importId, countryFile }: UploadTarget,
): Promise<void> {
  const source = { name: upload.name, size: upload.size, open: () => bytesOf(upload) };
  await importOnRecord(storage.database, site, source, {
    ...upload.options,
    importId,
    locate: await openCountryLookup(countryFile),
    onBadLine: () => undefined,
    conclude: () => catchUp(storage, site.id),
  }).catch((error: unknown) => {
    // An error of the file is on the import's record, and no matter for the server's log.
    if (!(error instanceof InputError)) throw error;
  });
}
