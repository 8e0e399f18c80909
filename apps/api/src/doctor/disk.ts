import { stat, statfs } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, resolve } from 'node:path';
import type { Settings } from '../settings';
import { sizeOf } from '../terminal/words';
import { failed, type Finding, ok, skipped, warning } from './finding';

const NEARLY_FULL_BYTES = 16 * 2 ** 20;
/** For the write-ahead log of an import. */
const WORKING_ROOM_BYTES = 512 * 2 ** 20;

async function freeBytes(folder: string): Promise<number> {
  const { bavail, bsize } = await statfs(folder);
  return bavail * bsize;
}

async function checkDatabaseDisk(databaseUrl: string): Promise<Finding> {
  const path = /^sqlite:(.+)/.exec(databaseUrl)?.[1];
  if (!path) return skipped("MySQL does not tell how much room it has. Check the disk on the database's machine.");
  const folder = dirname(resolve(path));
  const free = await freeBytes(folder);
  const needed = WORKING_ROOM_BYTES + ((await stat(path).catch(() => undefined))?.size ?? 0);
  const fact = `${folder} has ${sizeOf(free)} free`;
  if (free < NEARLY_FULL_BYTES) return failed(`${fact}. Free some room: events are refused when it runs out.`);
  if (free < needed)
    return warning(`${fact}. Keep ${sizeOf(needed)} free, for imports and the copy that an upgrade makes.`);
  return ok(`${fact} for the database.`);
}

async function checkUploadDisk(maxUploadBytes: number): Promise<Finding> {
  const free = await freeBytes(tmpdir()).catch(() => undefined);
  if (free === undefined) return warning(`Uploads need the folder ${tmpdir()}, which cannot be read. Set TMPDIR.`);
  const fact = `${tmpdir()} has ${sizeOf(free)} free for uploads`;
  return free < maxUploadBytes
    ? warning(`${fact}, less than UPLOAD_LIMIT_MB. Free some, or set TMPDIR.`)
    : ok(`${fact}.`);
}

export function checkDisks({ databaseUrl, maxUploadBytes }: Settings): Promise<Finding[]> {
  return Promise.all([checkDatabaseDisk(databaseUrl), checkUploadDisk(maxUploadBytes)]);
}
