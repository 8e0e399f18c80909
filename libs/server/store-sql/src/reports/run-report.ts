import type { Transaction } from '@tidemark/database';
import { Dictionary } from '@tidemark/events';
import type { RequestLimits, StoreQuery, StoreResult, StoreScope } from '@tidemark/query';
import type { Storage } from '@tidemark/sessions';
import { Memory } from '../memory';
import { canBeScanned, type Period } from '../periods';
import { type Consumer, Scanner } from '../scan/scanner';
import { Compiler } from './compiler';
import { DayReader, type LoadedDay } from './day-reader';
import { readDayStates, refuseClosedDays, StalePlanError } from './day-states';
import { mergeRollups, type PlannedPanel } from './merge-rollups';
import { dimensionsUsed, type PanelSpec } from './panel-spec';
import { cutDayOf, plan, type Plan } from './plan';
import { ResultReader } from './results';
import { SiteTexts } from './site-texts';
import { unsavedSegments } from './unsaved-days';
import { Workload } from './workload';

/** Days that are scanned for the same consumers. */
interface Pass {
  reader: DayReader;
  stored: Period[];
  /** Those with unsaved sessions, which have been read already. */
  loaded: LoadedDay[];
}

/** One scope's queries, from plans to results. It never writes. */
class Report {
  private readonly texts: SiteTexts;
  private readonly workload: Workload;

  constructor(
    private readonly storage: Storage,
    private readonly scope: StoreScope,
    private readonly queries: StoreQuery[],
    private readonly limits: RequestLimits,
    private readonly memory: Memory,
  ) {
    this.texts = new SiteTexts(Dictionary.of(storage.database), scope.siteId);
    this.workload = new Workload(scope, queries, memory);
  }

  async run(): Promise<StoreResult[]> {
    const { storage, scope, limits } = this;
    const { panels, passes } = await storage.database.read((tx) => this.prepare(tx));
    for (const { reader, stored, loaded } of passes) {
      for (const day of loaded) await reader.scan(day);
      await reader.scanStored(stored);
    }
    for (const panel of panels) await mergeRollups(storage.database, scope.siteId, panel, limits);
    const reader = new ResultReader(storage.database, this.texts, this.workload);
    const results: StoreResult[] = [];
    for (const query of this.queries) {
      await limits.pause();
      results.push(await reader.resultOf(query));
    }
    return results;
  }

  /** Whatever is still changing is read here, in one transaction, so that the filters know all of its texts. */
  private async prepare(tx: Transaction): Promise<{ panels: PlannedPanel[]; passes: Pass[] }> {
    const { storage, scope, texts, workload, memory, limits } = this;
    const states = await readDayStates(tx, scope);
    const plans = workload.specs.map((spec) => ({ spec, plan: plan(states, spec) }));
    const scansOfPanels = new Set(plans.flatMap((one) => one.plan.scans));
    const cutDay = cutDayOf(scope);
    const scanned = states.days.filter(({ firstDay }) =>
      workload.analysisQueries.length > 0 ? firstDay <= cutDay : scansOfPanels.has(firstDay),
    );
    refuseClosedDays(
      states,
      scanned,
      plans.map((one) => one.plan),
    );

    const used = dimensionsUsed(scope, this.queries);
    const outdated = scanned.filter((day) => !canBeScanned(day, used)).map(({ firstDay }) => firstDay);
    const pending = scanned
      .map(({ firstDay }) => firstDay)
      .filter((day) => states.pending.has(day) && !outdated.includes(day));
    const context = { store: storage.store, dictionary: Dictionary.of(storage.database), texts, memory, limits };
    const unsaved = await unsavedSegments(tx, context, scope.siteId, { pending, outdated });

    const compiler = new Compiler(tx, texts, limits);
    const scanner = new Scanner(await compiler.filter(scope), limits);
    await workload.prepare(compiler);
    const panels: PlannedPanel[] = [];
    for (const one of plans) panels.push(await this.planned(one.spec, one.plan, compiler));

    const passes: Pass[] = [];
    for (const { consumers, days } of this.groupByConsumers(scanned, panels)) {
      const reader = new DayReader({ database: storage.database, scope, texts, scanner }, consumers);
      const loaded: LoadedDay[] = [];
      for (const { firstDay: day } of days) {
        const segments = unsaved.get(day);
        if (segments) loaded.push(await reader.loadBefore(tx, day, segments, !outdated.includes(day)));
      }
      passes.push({ reader, loaded, stored: days.filter(({ firstDay }) => !unsaved.has(firstDay)) });
    }
    return { panels, passes };
  }

  private async planned(spec: PanelSpec, planned: Plan, compiler: Compiler): Promise<PlannedPanel> {
    const [key] = spec.keys;
    const row = planned.source?.row;
    const [rowKey] = row ? (await compiler.equals(row.of, row.value)).ids : [];
    const timeline = typeof key === 'object' && 'interval' in key ? this.workload.timeline(key.interval) : undefined;
    return { panel: this.workload.panel(spec), plan: planned, timeline, rowKey };
  }

  /** Analyses need every day, and a panel just those for which it has no rollup. */
  private groupByConsumers(days: Period[], panels: PlannedPanel[]): { consumers: Consumer[]; days: Period[] }[] {
    const analyses = this.workload.analysisQueries.map((query) => this.workload.analysis(query));
    const scans = panels.map((one) => new Set(one.plan.scans));
    const groups = new Map<string, { consumers: Consumer[]; days: Period[] }>();
    for (const day of days) {
      const needs = scans.map((own) => own.has(day.firstDay));
      const key = needs.map(Number).join('');
      if (groups.get(key)?.days.push(day)) continue;
      groups.set(key, {
        consumers: [...panels.filter((_, at) => needs[at]).map(({ panel }) => panel), ...analyses],
        days: [day],
      });
    }
    return [...groups.values()];
  }
}

export async function runReport(
  storage: Storage,
  scope: StoreScope,
  queries: StoreQuery[],
  limits: RequestLimits,
): Promise<StoreResult[]> {
  for (;;) {
    const memory = new Memory(limits);
    try {
      await limits.pause();
      return await new Report(storage, scope, queries, limits, memory).run();
    } catch (error) {
      if (!(error instanceof StalePlanError)) throw error;
    } finally {
      memory.releaseAll();
    }
  }
}
