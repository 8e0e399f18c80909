import { firstOpenDay } from '@tidemark/accounts';
import { startOfMonth } from '@tidemark/calendar';
import type { Transaction } from '@tidemark/database';
import { fromDayNumber, InputError } from '@tidemark/dto';
import { pendingDays } from '@tidemark/events';
import { isDimension, type StoreScope } from '@tidemark/query';
import { ALL_DIMENSIONS, hasDimension, type Period, periodsWithin } from '../periods';
import { RollupLevel } from '../rollups/subjects';
import type { Plan, PlanContext } from './plan';

export interface DayStates extends PlanContext {
  /** The open days with events that are not sessionized yet. */
  pending: Set<number>;
}

export async function readDayStates(tx: Transaction, scope: StoreScope): Promise<DayStates> {
  const { siteId, start, end } = scope;
  const open = await firstOpenDay(tx, siteId);
  const pending = new Set((await pendingDays(tx, { siteId, start: Math.max(start, open), end })).map(({ day }) => day));
  const days = new Map((await periodsWithin(tx, siteId, 'day', start, end)).map((period) => [period.firstDay, period]));
  for (const firstDay of pending) {
    const unwritten = {
      siteId,
      grain: 'day',
      firstDay,
      revision: 0,
      generation: 0,
      dimensions: ALL_DIMENSIONS,
    } as const;
    days.set(firstDay, { ...(days.get(firstDay) ?? unwritten), level: RollupLevel.stale });
  }
  const staleMonths = new Set([...pending].map(startOfMonth));
  const months = (await periodsWithin(tx, siteId, 'month', start, end)).filter(
    ({ firstDay }) => !staleMonths.has(firstDay),
  );
  return {
    scope,
    firstOpenDay: open,
    pending,
    months,
    days: [...days.values()].sort((a, b) => a.firstDay - b.firstDay),
  };
}

/** Refuses a report that needs more of a closed day than its rollups hold. */
export function refuseClosedDays({ firstOpenDay: open, days }: PlanContext, scanned: Period[], plans: Plan[]): void {
  const closed = scanned.filter(({ firstDay }) => firstDay < open);
  if (closed.length === 0) return;
  for (const { source } of plans) {
    const name = source?.subject.grouping;
    const last = isDimension(name) ? closed.findLast((day) => !hasDimension(day, name)) : undefined;
    if (!last) continue;
    const first = days.find(({ firstDay }) => firstDay > last.firstDay)?.firstDay ?? open;
    throw new InputError(
      `Retention deleted the events before ${fromDayNumber(Math.min(first, open))} at a time when Tidemark did not yet ` +
        `count by ${String(name)}. Start on that day or later.`,
      'start',
    );
  }
  throw new InputError(
    `This report needs single events, and retention has deleted those before ${fromDayNumber(open)}. ` +
      'Start on that day or later. Earlier days have only their totals: no filters, hours or funnels.',
    'start',
  );
}

/** Days that a report was about to read have been emptied or closed since it made its plans. */
export class StalePlanError extends Error {
  override readonly name = 'StalePlanError';
}

/** A report reads in many short transactions, so each checks that its days are still what they were. */
export async function checkUnchanged(tx: Transaction, siteId: number, days: Period[]): Promise<void> {
  const [first = 0, last = 0] = [days[0]?.firstDay, days.at(-1)?.firstDay];
  const now = await periodsWithin(tx, siteId, 'day', first, last);
  const generations = new Map(now.map(({ firstDay, generation }) => [firstDay, generation]));
  const isSame = days.every(({ firstDay, generation }) => generations.get(firstDay) === generation);
  if (!isSame || first < (await firstOpenDay(tx, siteId))) throw new StalePlanError();
}
