import { Calendar, endOfMonth } from '@tidemark/calendar';
import type { Database, Transaction } from '@tidemark/database';
import { scanBlock, type SessionSink } from '../sessions/block-format';
import { lastBlockOf, readBlocks } from '../sessions/block-store';
import { keyReaderOf } from '../tallies/groupings';
import { METRICS } from '../tallies/metrics';
import { Feeder, Table } from '../tallies/table';
import { markRolledUp, type Period, periodsWithin, stalePeriods } from './periods';
import { readRollups, replaceRollups, type Rollups } from './rollup-store';
import { RollupLevel, type Subject, subjectsAt } from './subjects';

/** A day with more blocks is scanned once for each subject, since its pages may be too many to tally all at once. */
const MAX_BLOCKS_IN_ONE_PASS = 200;

const tableOf = ({ metric, grouping }: Subject): Table => new Table(METRICS[metric], keyReaderOf(grouping));

function passesFor(subjects: Subject[], blocks: number): Subject[][] {
  if (blocks <= MAX_BLOCKS_IN_ONE_PASS) return [subjects];
  const isOfPages = ({ grouping }: Subject): boolean => grouping.endsWith('PAGE');
  return [subjects.filter((subject) => !isOfPages(subject)), ...subjects.filter(isOfPages).map((subject) => [subject])];
}

async function tallyDay(tx: Transaction, { siteId, firstDay: day }: Period, level: RollupLevel): Promise<Rollups> {
  const rollups: Rollups = new Map();
  for (const subjects of passesFor(subjectsAt(level), await lastBlockOf(tx, { siteId, day }))) {
    const tables = new Map(subjects.map((subject) => [subject, tableOf(subject)]));
    const feeder = new Feeder([...tables.values()]);
    const sink: SessionSink = {
      wants: () => true,
      take: (session) => session.hits.forEach((hit) => feeder.feed(hit, session)),
    };
    for await (const blocks of readBlocks(tx, { siteId, day })) for (const block of blocks) scanBlock(day, block, sink);
    for (const [subject, table] of tables) rollups.set(subject, table.encode());
  }
  return rollups;
}

async function tallyMonth(tx: Transaction, { siteId, firstDay }: Period): Promise<Rollups | undefined> {
  const days = await periodsWithin(tx, siteId, 'day', firstDay, endOfMonth(firstDay));
  if (days.some((day) => day.level === RollupLevel.stale)) return undefined;
  const firstDays = days.map((day) => day.firstDay);
  const rollups: Rollups = new Map();
  for (const subject of subjectsAt(RollupLevel.usual)) {
    const table = tableOf(subject);
    for await (const parts of readRollups(tx, { siteId, grain: 'day', subject }, firstDays)) {
      for (const { data } of parts) table.absorb(data);
    }
    rollups.set(subject, table.encode());
  }
  return rollups;
}

/** The sums are made without the write lock, and thrown away if the period has changed meanwhile. */
export async function rollUp(
  database: Database,
  period: Period,
  level: RollupLevel = RollupLevel.usual,
): Promise<void> {
  const rollups = await database.read((tx) =>
    period.grain === 'day' ? tallyDay(tx, period, level) : tallyMonth(tx, period),
  );
  if (!rollups) return;
  await database.derive(async (tx) => {
    await tx.lock('sites', period.siteId);
    if (await markRolledUp(tx, period, level)) await replaceRollups(tx, period, rollups);
  });
}

/** Periods that are stale and have been left alone for a while. Today and this month are still filling up. */
export async function periodsToRollUp(database: Database, quietMs: number): Promise<Period[]> {
  const stale = await database.read((tx) => stalePeriods(tx, Date.now() - quietMs));
  return stale.filter(({ grain, firstDay, timezone }) => {
    const today = Calendar.of(timezone).today();
    return today < firstDay || today > (grain === 'day' ? firstDay : endOfMonth(firstDay));
  });
}
