import type { Database } from '@tidemark/database';
import type { RequestLimits, Timeline } from '@tidemark/query';
import { readRollups } from '../rollups/rollup-rows';
import { type Panel, TOTAL } from '../scan/panel';
import type { Plan } from './plan';

const PERIODS_PER_READ = 64;

export interface PlannedPanel {
  panel: Panel;
  plan: Plan;
  timeline: Timeline | undefined;
  /** The key of the plan's only row, if it has one. It is an empty set if no event has that value. */
  rowKeys: ReadonlySet<number> | undefined;
}

/** Adds the rollups that its plan names to a panel. */
export async function mergeRollups(
  database: Database,
  siteId: number,
  { panel, plan, timeline, rowKeys }: PlannedPanel,
  limits: RequestLimits,
): Promise<void> {
  if (!plan.source || rowKeys?.size === 0) return;
  const { subject } = plan.source;
  for (const [grain, firstDays] of [
    ['month', plan.months],
    ['day', plan.days],
  ] as const) {
    for (let from = 0; from < firstDays.length; from += PERIODS_PER_READ) {
      const some = firstDays.slice(from, from + PERIODS_PER_READ);
      for (const [firstDay, part] of await database.read((tx) => readRollups(tx, { siteId, grain, subject }, some))) {
        panel.merge(part, timeline?.bucketOfDay(firstDay) ?? (rowKeys && TOTAL), rowKeys);
        if (limits.isTurnOver) await limits.pause();
      }
    }
  }
}
