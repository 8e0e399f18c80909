import type { Database, Transaction } from '@tidemark/database';
import { Dictionary, pendingDays, type SiteDay } from '@tidemark/events';
import type {
  RequestLimits,
  SessionStore,
  StoreQuery,
  StoreResult,
  StoreScope,
  UpkeepOptions,
  VisitorDay,
} from '@tidemark/query';
import { sessionizePending } from '@tidemark/sessions';
import { markChanged, markEmptied, outdatedDays, periodOfDay, periodsWithin } from './periods';
import { rankFirst } from './reports/rank-first';
import { runReport } from './reports/run-report';
import type { ScanHelpers } from './reports/shared-scan';
import { periodsToRollUp, rollUpDay, rollUpMonth } from './rollups/roll-up';
import { RollupLevel } from './rollups/subjects';
import { buildSegment } from './segments/build-segment';
import { compact, dueForMerge } from './segments/compact';
import { encodeSegment } from './segments/encoded-segment';
import { deleteSegments, firstDayWithSegments, insertSegment } from './segments/segment-rows';
import { textsInUse } from './texts-in-use';

/** More pending rows than these are worth storing, so that the next report need not sessionize them again. */
const LARGE_BACKLOG = { bulkRows: 20, rows: 2000 };

/** Keeps sessions in SQLite or MySQL, as column segments and rollups. */
export class SqlSessionStore implements SessionStore<Transaction> {
  constructor(
    private readonly database: Database,
    private readonly helpers?: ScanHelpers,
  ) {}

  async query(scope: StoreScope, queries: StoreQuery[], limits: RequestLimits): Promise<StoreResult[]> {
    await this.storeLargeBacklog(scope, limits);
    const storage = { database: this.database, store: this, helpers: this.helpers };
    return rankFirst(queries, (some) => runReport(storage, scope, some, limits));
  }

  async revisionOf(tx: Transaction, day: SiteDay): Promise<number> {
    return (await periodOfDay(tx, day))?.revision ?? 0;
  }

  async write(tx: Transaction, siteDay: SiteDay, visitorDays: VisitorDay[]): Promise<void> {
    if (visitorDays.length === 0) return;
    const segment = await buildSegment(siteDay.day, visitorDays, (lists) =>
      Dictionary.of(this.database).mapWithIds(tx, siteDay.siteId, lists, ({ kind, texts }, idOf) =>
        texts.map((text) => idOf(kind, text)),
      ),
    );
    await markChanged(tx, siteDay);
    await insertSegment(tx, siteDay, await this.revisionOf(tx, siteDay), encodeSegment(segment));
  }

  async clear(tx: Transaction, day: SiteDay): Promise<void> {
    await deleteSegments(tx, day);
    await markEmptied(tx, day);
  }

  async daysOf(tx: Transaction, siteId: number, start: number, end: number): Promise<number[]> {
    return (await periodsWithin(tx, siteId, 'day', start, end)).map(({ firstDay }) => firstDay);
  }

  outdatedDays(tx: Transaction, siteId: number, start: number, end: number): Promise<number[]> {
    return outdatedDays(tx, siteId, start, end);
  }

  compact(day: SiteDay): Promise<void> {
    return compact(this.database, day, dueForMerge);
  }

  async upkeep({ quietMs, siteId }: UpkeepOptions): Promise<(() => Promise<void>)[]> {
    const { database } = this;
    return (await periodsToRollUp(database, quietMs))
      .filter((period) => siteId === undefined || period.siteId === siteId)
      .map(
        (period) => () =>
          period.grain === 'day' ? rollUpDay(database, period, RollupLevel.usual) : rollUpMonth(database, period),
      );
  }

  textsInUse(day: SiteDay): Promise<number[]> {
    return textsInUse(this.database, day);
  }

  async prepareToClose(day: SiteDay): Promise<void> {
    const period = await this.database.read((tx) => periodOfDay(tx, day));
    if (period && period.level < RollupLevel.complete) await rollUpDay(this.database, period, RollupLevel.complete);
  }

  async isReadyToClose(tx: Transaction, day: SiteDay): Promise<boolean> {
    return (await periodOfDay(tx, day))?.level === RollupLevel.complete;
  }

  async deleteClosed(tx: Transaction, siteId: number, closedBefore: number): Promise<boolean> {
    const day = await firstDayWithSegments(tx, siteId);
    if (day === undefined || day >= closedBefore) return false;
    await deleteSegments(tx, { siteId, day });
    return true;
  }

  private async storeLargeBacklog({ siteId, start, end }: StoreScope, limits: RequestLimits): Promise<void> {
    const { database } = this;
    const days = await database.read((tx) => pendingDays(tx, { siteId, start, end }));
    const isLarge = (name: keyof typeof LARGE_BACKLOG): boolean =>
      days.reduce((sum, day) => sum + day[name], 0) > LARGE_BACKLOG[name];
    if (!isLarge('rows') && !isLarge('bulkRows')) return;
    const goOn = (): boolean => (limits.check(), true);
    // If this fails, as it does on a full disk, the report does the work in memory. The background job logs the cause.
    await sessionizePending({ database, store: this }, { siteId, start, end }, { goOn }).catch(() => undefined);
  }
}
