import { isDeepStrictEqual } from 'node:util';
import type { Database } from '@tidemark/database';
import { Dictionary, type SiteDay } from '@tidemark/events';
import { EncodedSegment, encodeSegment } from './encoded-segment';
import { mergeSegments } from './merge-segments';
import { HEAP } from './scratch';
import { totalRows } from './segment';
import { deleteSegments, insertSegment, loadSegments, type SegmentHeader, segmentsWithin } from './segment-rows';

const MIN_SEGMENTS = 4;

type Choose = (headers: SegmentHeader[]) => SegmentHeader[];

/**
 * The latest segments, from the oldest one that is no larger than all later ones together. So a row is written again
 * only when its segment has doubled, and a day has few segments however long it goes on.
 */
export const dueForMerge: Choose = (headers) => {
  let [from, later] = [headers.length, 0];
  for (const [index, { counts }] of [...headers.entries()].reverse()) {
    if (totalRows(counts) <= later) from = index;
    later += totalRows(counts);
  }
  return headers.length - from >= MIN_SEGMENTS ? headers.slice(from) : [];
};

/** Replaces the chosen segments with one. It is made without the write lock, and dropped if they have changed since. */
export async function compact(database: Database, siteDay: SiteDay, choose: Choose): Promise<void> {
  const { siteId, day } = siteDay;
  const { chosen, isWholeDay, loaded } = await database.read(async (tx) => {
    const all = await segmentsWithin(tx, siteId, day, day);
    const some = all.length > 1 ? choose(all) : [];
    return { chosen: some, isWholeDay: some.length === all.length, loaded: await loadSegments(tx, siteId, some) };
  });
  const [first, last] = [chosen[0]?.number, chosen.at(-1)?.number];
  if (first === undefined || last === undefined) return;
  const merged = await mergeSegments(
    loaded.map((blobs) => new EncodedSegment(blobs, HEAP)),
    { isWholeDay, textsOf: (ids) => database.read((tx) => Dictionary.of(database).textsOf(tx, ids)) },
  );
  const encoded = encodeSegment(merged);
  await database.derive(async (tx) => {
    await tx.lock('sites', siteId);
    const now = await segmentsWithin(tx, siteId, day, day);
    if (
      !isDeepStrictEqual(
        now.filter(({ number }) => number >= first && number <= last),
        chosen,
      )
    )
      return;
    await deleteSegments(tx, siteDay, first, last);
    await insertSegment(tx, siteDay, last, encoded);
  });
}
