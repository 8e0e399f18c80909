import { firstOpenDay } from '@tidemark/accounts';
import type { Database, Transaction } from '@tidemark/database';
import type { SiteDay } from '@tidemark/events';
import { RequestLimits } from '@tidemark/query';
import { ErrorAggregator } from './aggregators/errors';
import { Memory } from './memory';
import { periodOfDay } from './periods';
import { readRollups } from './rollups/rollup-rows';
import { RollupLevel, subjectsAt } from './rollups/subjects';
import { GroupingByOne } from './scan/grouping';
import { Panel } from './scan/panel';
import { compact } from './segments/compact';
import { EncodedSegment } from './segments/encoded-segment';
import { HEAP } from './segments/scratch';
import { columnKey, COLUMNS } from './segments/segment';
import { loadSegments, type SegmentHeader, segmentsWithin } from './segments/segment-rows';

const TEXT_COLUMNS = COLUMNS.filter(({ form }) => form === 'texts');

async function ofSegments(tx: Transaction, siteId: number, headers: SegmentHeader[]): Promise<number[]> {
  const keys = new Set(TEXT_COLUMNS.map(({ table, name }) => columnKey(table, name)));
  return (await loadSegments(tx, siteId, headers, keys)).flatMap((blobs) => {
    const segment = new EncodedSegment(blobs, HEAP);
    return TEXT_COLUMNS.flatMap(({ table, name }) => [...segment.readTexts(table, name).ids]);
  });
}

async function ofRollups(tx: Transaction, { siteId, day }: SiteDay): Promise<number[]> {
  const memory = new Memory(RequestLimits.none());
  const ids: number[] = [];
  for (const subject of subjectsAt(RollupLevel.complete)) {
    const panel = new Panel(subject.metric, new GroupingByOne(undefined, memory), memory, { isBrief: true });
    for (const [, part] of await readRollups(tx, { siteId, grain: 'day', subject }, [day])) panel.merge(part);
    for (const row of panel.rows()) {
      ids.push(panel.grouping.keyOf(row, 0));
      // Only an error group shows its latest message.
      if (subject.grouping === 'errorGroup' && panel.aggregator instanceof ErrorAggregator)
        ids.push(panel.aggregator.latestDetail(row));
    }
  }
  return ids;
}

/** Rollups name no text that their day's segments lack, so they are read only for closed days and those of format 1. */
export async function textsInUse(database: Database, siteDay: SiteDay): Promise<number[]> {
  const { siteId, day } = siteDay;
  await compact(database, siteDay, (all) => all);
  return database.read(async (tx) => {
    const period = await periodOfDay(tx, siteDay);
    const ids = await ofSegments(tx, siteId, await segmentsWithin(tx, siteId, day, day));
    const hasOnlyRollups = period?.dimensions === null || day < (await firstOpenDay(tx, siteId));
    return hasOnlyRollups ? ids.concat(await ofRollups(tx, siteDay)) : ids;
  });
}
