import { refuseClosedDays } from '@tidemark/accounts';
import { Calendar } from '@tidemark/calendar';
import type { Transaction } from '@tidemark/database';
import { readRollups } from '../rollups/rollup-store';
import { scanBlock, type SessionSink } from '../sessions/block-format';
import { readBlocks } from '../sessions/block-store';
import { asOf, type Session } from '../sessions/session';
import type { Study } from '../studies/study';
import { TOTAL } from '../tallies/groupings';
import { Feeder, type Table } from '../tallies/table';
import type { Sieve } from './filters';
import type { Panel } from './panel';
import type { Scope } from './question';

export interface Filling {
  tx: Transaction;
  scope: Scope;
  /** Throws once the report has run too long. */
  checkTime: () => void;
}

export async function fillFromRollups(
  { tx, scope, checkTime }: Filling,
  { table, plan, timeline }: Panel,
): Promise<void> {
  const calendar = Calendar.of(scope.timezone);
  for (const grain of ['month', 'day'] as const) {
    const source = { siteId: scope.siteId, grain, subject: plan.subject };
    for await (const parts of readRollups(tx, source, grain === 'month' ? plan.months : plan.days)) {
      checkTime();
      for (const { firstDay, data } of parts) {
        const bucket = timeline?.bucketOf(calendar.startOf(firstDay));
        if (plan.onlyKey === undefined) table.absorb(data, bucket);
        else table.absorbRow(data, plan.onlyKey, bucket ?? TOTAL);
      }
    }
  }
}

/** A class and not a closure, so that the scan's compiled code lasts from one report to the next. */
class SiftingSink implements SessionSink {
  constructor(
    private readonly sieve: Sieve,
    private readonly feeder: Feeder,
    private readonly studies: Study[],
    private readonly since: number | undefined,
    private readonly until: number | undefined,
  ) {}

  /** Cutting a session short may change its dimensions, so then it is sifted afterwards. */
  wants(dimensions: number[]): boolean {
    return this.until !== undefined || this.sieve.keepsSession(dimensions);
  }

  take(whole: Session): void {
    const { sieve, since, until } = this;
    const session = until === undefined ? whole : asOf(whole, until);
    if (until !== undefined && !sieve.keepsSession(session.dimensions)) return;
    if (!sieve.keepsHits(session.hits)) return;
    for (const study of this.studies) study.take(session);
    for (const hit of session.hits) {
      if ((since === undefined || hit.at >= since) && sieve.keepsPage(hit.page)) this.feeder.feed(hit, session);
    }
  }
}

/** Reads each day's sessions once, for all the panels that need them. Studies need every day with data. */
export async function fillFromSessions(
  { tx, scope, checkTime }: Filling,
  sieve: Sieve,
  panels: Panel[],
  { studies, days }: { studies: Study[]; days: number[] },
): Promise<void> {
  const tablesByDay = new Map<number, Table[]>(studies.length > 0 ? days.map((day) => [day, []]) : []);
  for (const { plan, table } of panels) {
    for (const day of plan.scans) if (!tablesByDay.get(day)?.push(table)) tablesByDay.set(day, [table]);
  }
  await refuseClosedDays(tx, scope.siteId, [...tablesByDay.keys()]);
  const calendar = Calendar.of(scope.timezone);
  for (const [day, tables] of tablesByDay) {
    const isCut = scope.until !== undefined && scope.until < calendar.startOf(day + 1);
    const sink = new SiftingSink(sieve, new Feeder(tables), studies, scope.since, isCut ? scope.until : undefined);
    for await (const blocks of readBlocks(tx, { siteId: scope.siteId, day })) {
      checkTime();
      for (const block of blocks) scanBlock(day, block, sink);
    }
  }
}
