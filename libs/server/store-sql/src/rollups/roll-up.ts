import { Calendar, endOfMonth } from '@tidemark/calendar';
import type { Database } from '@tidemark/database';
import { DIMENSIONS, RequestLimits } from '@tidemark/query';
import { Memory } from '../memory';
import { canBeScanned, hasDimension, markRolledUp, type Period, periodsWithin, stalePeriods } from '../periods';
import { NO_FILTER } from '../scan/compiled-filter';
import { GroupingByOne } from '../scan/grouping';
import { textReader } from '../scan/key-readers';
import { Panel } from '../scan/panel';
import { Scanner } from '../scan/scanner';
import { compact } from '../segments/compact';
import { EncodedSegment } from '../segments/encoded-segment';
import { loadSegments, segmentsWithin } from '../segments/segment-rows';
import { readRollups, replaceRollups, type Rollups } from './rollup-rows';
import { RollupLevel, type Subject, subjectsAt } from './subjects';

/** The panels of one grouping at a time, so that a period with very many pages holds few of them in memory. */
function* panelsAt(level: RollupLevel): Generator<Map<Subject, Panel>> {
  const memory = new Memory(RequestLimits.none());
  const subjects = subjectsAt(level);
  for (const by of new Set(subjects.map(({ grouping }) => grouping))) {
    const grouping = new GroupingByOne(by === 'total' ? undefined : textReader(by), memory);
    const own = subjects.filter((subject) => subject.grouping === by);
    yield new Map(own.map((subject) => [subject, new Panel(subject.metric, grouping, memory)]));
  }
}

async function rollupsOfDay(
  database: Database,
  { siteId, firstDay: day }: Period,
  level: RollupLevel,
): Promise<Rollups | undefined> {
  await compact(database, { siteId, day }, (all) => all);
  const [blobs, later] = await database.read(async (tx) =>
    loadSegments(tx, siteId, await segmentsWithin(tx, siteId, day, day)),
  );
  // The day has just changed again.
  if (later) return undefined;
  const scanner = new Scanner(NO_FILTER, RequestLimits.none());
  const rollups: Rollups = new Map();
  if (!blobs) return rollups;
  for (const panels of panelsAt(level)) {
    await scanner.scan(day, new EncodedSegment(blobs, scanner.scratch), panels.values());
    for (const [subject, panel] of panels) rollups.set(subject, panel.encode());
  }
  return rollups;
}

async function rollupsOfMonth(database: Database, siteId: number, days: Period[]): Promise<Rollups> {
  const firstDays = days.map(({ firstDay }) => firstDay);
  const rollups: Rollups = new Map();
  for (const panels of panelsAt(RollupLevel.usual)) {
    for (const [subject, panel] of panels) {
      const parts = await database.read((tx) => readRollups(tx, { siteId, grain: 'day', subject }, firstDays));
      for (const [, part] of parts) panel.merge(part);
      rollups.set(subject, panel.encode());
    }
  }
  return rollups;
}

/** Rollups are made without the write lock, and thrown away if the period has changed meanwhile. */
async function save(database: Database, period: Period, level: RollupLevel, rollups: Rollups): Promise<void> {
  await database.derive(async (tx) => {
    await tx.lock('sites', period.siteId);
    if (await markRolledUp(tx, period, level)) await replaceRollups(tx, period, rollups);
  });
}

/** Also merges the day's segments into one. A day that waits for an upgrade is left alone. */
export async function rollUpDay(database: Database, day: Period, level: RollupLevel): Promise<void> {
  const rollups = canBeScanned(day) ? await rollupsOfDay(database, day, level) : undefined;
  if (rollups) await save(database, day, level, rollups);
}

export async function rollUpMonth(database: Database, month: Period): Promise<void> {
  const { siteId, firstDay } = month;
  const days = await database.read((tx) => periodsWithin(tx, siteId, 'day', firstDay, endOfMonth(firstDay)));
  if (days.some(({ level }) => level === RollupLevel.stale)) return;
  const dimensions = DIMENSIONS.filter((name) => days.every((day) => hasDimension(day, name))).join(' ');
  await save(database, { ...month, dimensions }, RollupLevel.usual, await rollupsOfMonth(database, siteId, days));
}

/** Periods that are stale and have been left alone for a while. Today and this month are still filling up. */
export async function periodsToRollUp(database: Database, quietMs: number): Promise<Period[]> {
  const stale = await database.read((tx) => stalePeriods(tx, quietMs));
  return stale.filter(({ grain, firstDay, timezone }) => {
    const today = Calendar.of(timezone).today();
    return today < firstDay || today > (grain === 'day' ? firstDay : endOfMonth(firstDay));
  });
}
