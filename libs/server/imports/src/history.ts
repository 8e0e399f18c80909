import { type Database, Import } from '@tidemark/database';
import { MINUTE_MS } from '@tidemark/dto';
import { MoreThan } from 'typeorm';

export type PastImport = Import;

/** An import that has given no sign of life for this long has lost its process. */
const SILENCE_MS = MINUTE_MS;

const INTERRUPTED = 'The import was interrupted. Import the file again to add the rest; nothing will count twice.';

export function asItStands(record: Import): PastImport {
  if (record.state !== 'RUNNING' || record.aliveAt > Date.now() - SILENCE_MS) return record;
  return Object.assign(record, { state: 'FAILED', outcome: { ...record.outcome, failure: INTERRUPTED } });
}

/** Latest first. */
export async function listImports(
  database: Database,
  siteId: number,
  { limit, offset }: { limit: number; offset: number },
): Promise<PastImport[]> {
  const records = await database.read(({ manager }) =>
    manager.find(Import, { where: { siteId }, order: { id: 'DESC' }, take: limit, skip: offset }),
  );
  return records.map(asItStands);
}

export function isImporting(database: Database, siteId: number): Promise<boolean> {
  const aliveAt = MoreThan(Date.now() - SILENCE_MS);
  return database.read(({ manager }) => manager.existsBy(Import, { siteId, state: 'RUNNING', aliveAt }));
}

export async function importsToUndo(database: Database): Promise<number[]> {
  const rows = await database.read((tx) => tx.all<{ id: number }>(`SELECT id FROM imports WHERE state = 'UNDOING'`));
  return rows.map(({ id }) => id);
}
