import type { Transaction, Value } from '@tidemark/database';
import type { SiteDay } from '@tidemark/events';
import { PACK, type SegmentBlobs } from './encoded-segment';
import { countRows, type RowCounts } from './segment';

/** Rises when stored bytes would be misread by an older version. A new column needs no new version. */
const VERSION = 1;
/** Far below MySQL's max_allowed_packet, even though blobs travel as hex. */
const PART_BYTES = 512 * 1024;

export interface SegmentHeader {
  day: number;
  /** Later segments of a day have higher numbers. */
  number: number;
  counts: RowCounts;
}

const marksFor = (values: readonly unknown[]): string => values.map(() => '?').join(', ');

/** In order of day and number. */
export async function segmentsWithin(
  tx: Transaction,
  siteId: number,
  start: number,
  end: number,
): Promise<SegmentHeader[]> {
  const rows = await tx.lists<[number, number, number, string]>(
    'SELECT day, segment, version, row_counts FROM segments WHERE site_id = ? AND day BETWEEN ? AND ? ORDER BY day, segment',
    [siteId, start, end],
  );
  return rows.map(([day, number, version, json]) => {
    if (version > VERSION) throw new Error('A newer version of Tidemark has stored sessions here. Upgrade this one.');
    const counts = JSON.parse(json) as Partial<RowCounts>;
    return { day, number, counts: countRows((table) => counts[table] ?? 0) };
  });
}

export type LoadedSegment = SegmentHeader & SegmentBlobs;

/** Reads the named columns of the segments, or all of them. */
export async function loadSegments(
  tx: Transaction,
  siteId: number,
  headers: SegmentHeader[],
  columns?: ReadonlySet<string>,
): Promise<LoadedSegment[]> {
  if (headers.length === 0) return [];
  const names = columns ? [PACK, ...columns] : [];
  const first = headers.reduce((least, { number }) => Math.min(least, number), Infinity);
  const rows = await tx.listsIn<[number, number, string, number, Uint8Array]>(
    `SELECT day, segment, name, part, data FROM segment_blobs
     WHERE site_id = ? AND segment >= ? ${columns ? `AND name IN (${marksFor(names)})` : ''} AND day IN`,
    [siteId, first, ...names],
    new Set(headers.map(({ day }) => day)),
  );
  const parts = new Map(headers.map(({ day, number }) => [`${day} ${number}`, new Map<string, Uint8Array[]>()]));
  for (const [day, number, name, part, data] of rows) {
    const byName = parts.get(`${day} ${number}`);
    const list = byName?.get(name) ?? [];
    list[part] = data;
    byName?.set(name, list);
  }
  return headers.map((header) => {
    const blobs = new Map<string, Uint8Array>();
    for (const [name, list] of parts.get(`${header.day} ${header.number}`) ?? []) {
      blobs.set(name, list.length === 1 && list[0] ? list[0] : Buffer.concat(list));
    }
    return { ...header, blobs };
  });
}

export async function insertSegment(
  tx: Transaction,
  { siteId, day }: SiteDay,
  segment: number,
  { counts, blobs }: SegmentBlobs,
): Promise<void> {
  const parts: Value[][] = [];
  for (const [name, bytes] of blobs) {
    for (let part = 0; part * PART_BYTES < bytes.length; part++) {
      parts.push([siteId, day, segment, name, part, bytes.subarray(part * PART_BYTES, (part + 1) * PART_BYTES)]);
    }
  }
  const header = [siteId, day, segment, VERSION, JSON.stringify(counts)];
  await tx.run('INSERT INTO segments (site_id, day, segment, version, row_counts) VALUES (?, ?, ?, ?, ?)', header);
  await tx.insertNew('segment_blobs', ['site_id', 'day', 'segment', 'name', 'part', 'data'], parts);
}

/** Deletes the day's segments with numbers in the range, or all of them. */
export async function deleteSegments(
  tx: Transaction,
  { siteId, day }: SiteDay,
  first = 0,
  last = 2 ** 31 - 1,
): Promise<void> {
  for (const table of ['segment_blobs', 'segments']) {
    await tx.run(`DELETE FROM ${table} WHERE site_id = ? AND day = ? AND segment BETWEEN ? AND ?`, [
      siteId,
      day,
      first,
      last,
    ]);
  }
}

export async function firstDayWithSegments(tx: Transaction, siteId: number): Promise<number | undefined> {
  return (await tx.first<{ day: number }>('SELECT day FROM segments WHERE site_id = ? ORDER BY day LIMIT 1', [siteId]))
    ?.day;
}
