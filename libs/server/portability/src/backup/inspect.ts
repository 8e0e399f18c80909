import { stat } from 'node:fs/promises';
import { migrationNames } from '@tidemark/database';
import { InputError } from '@tidemark/dto';
import { FORMAT_VERSION, type Header, isBackup, notWhole, readEntries } from './backup-file';

export interface BackupContents {
  path: string;
  header: Header;
  /** The number of rows in each table. */
  rows: Map<string, number>;
}

export const totalOf = (rows: Map<string, number>): number => [...rows.values()].reduce((sum, count) => sum + count, 0);

function checkHeader(path: string, header: Header): Header {
  const known = migrationNames();
  if (header.version === FORMAT_VERSION && header.migrations.every((name) => known.includes(name))) return header;
  throw new InputError(`${path} was made by a newer Tidemark (${header.tidemark}). Upgrade, then restore it.`);
}

/** Reads a backup to its end, and throws unless it is whole and this version can restore it. */
export async function inspectBackup(path: string): Promise<BackupContents> {
  const stats = await stat(path).catch(() => undefined);
  if (path === '-' || (stats && !stats.isFile() && !stats.isDirectory())) {
    throw new InputError('A backup is checked before it is restored, so it cannot come from a pipe. Name a file.');
  }
  if (!(await isBackup(path))) {
    throw new InputError(`${path} is not a backup. Name a file that \`tidemark backup\` wrote, still gzipped.`);
  }
  const rows = new Map<string, number>();
  let header: Header | undefined;
  let table = '';
  let promised: number | undefined;
  for await (const entry of readEntries(path)) {
    if (promised !== undefined) throw notWhole(path, 'damaged');
    if ('format' in entry) header = checkHeader(path, entry);
    else if ('table' in entry) rows.set((table = entry.table), 0);
    else if ('rows' in entry) rows.set(table, (rows.get(table) ?? 0) + entry.rows.length);
    else promised = entry.end;
  }
  if (!header || promised === undefined) throw notWhole(path, 'cut short');
  if (promised !== totalOf(rows)) throw notWhole(path, 'damaged');
  return { path, header, rows };
}
