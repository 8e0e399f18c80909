import { createHash } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { lstat, readdir, rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { isBackup } from './backup-file';

/** A backup that runs writes all the time. */
const ABANDONED_AFTER_MS = 3_600_000;
/** Version 0.1 put only the process id in the name. */
const PARTIAL = /\.(?:tidemark-([\da-f]{8})-)?(\d+)\.partial$/;

function pidNamespace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid');
  } catch {
    return '';
  }
}

/** A process id means something only on one machine, and there only in one container. */
const thisMachine = (): string =>
  createHash('sha256').update(`${hostname()} ${pidNamespace()}`).digest('hex').slice(0, 8);

/** Where this process writes a backup until it is whole. */
export const partialPathOf = (path: string): string => `${path}.tidemark-${thisMachine()}-${process.pid}.partial`;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

async function isAbandoned(path: string): Promise<boolean> {
  const [, machine, pid] = PARTIAL.exec(path) ?? [];
  if (!pid) return false;
  const file = await lstat(path);
  if (!file.isFile()) return false;
  if (machine === thisMachine() && !isRunning(Number(pid))) return true;
  return Date.now() - file.mtimeMs > ABANDONED_AFTER_MS && (machine !== undefined || (await isBackup(path)));
}

/** Removes what killed backups left in a folder, under whatever name: it holds secrets, and takes room. */
export async function removeAbandonedPartials(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const path = join(folder, name);
    // Another user's file must not keep this backup from being made.
    if (await isAbandoned(path).catch(() => false)) await rm(path).catch(() => undefined);
  }
}
