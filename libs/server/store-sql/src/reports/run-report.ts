import type { Transaction } from '@tidemark/database';
import { Dictionary } from '@tidemark/events';
import type { RequestLimits, StoreQuery, StoreResult, StoreScope } from '@tidemark/query';
import type { Storage } from '@tidemark/sessions';
import { Memory } from '../memory';
import { canBeScanned, type Period } from '../periods';
import { Scanner } from '../scan/scanner';
import { allOrFirstError } from './all-or-first-error';
import { Compiler } from './compiler';
import { DayReader, type LoadedDay } from './day-reader';
import { readDayStates, refuseClosedDays, StalePlanError } from './day-states';
import { mergeRollups, type PlannedPanel } from './merge-rollups';
import { dimensionsUsed, type PanelSpec } from './panel-spec';
import { cutDayOf, plan, type Plan } from './plan';
import { ResultReader } from './results';
import { type ScanHelpers, scanWithHelp } from './shared-scan';
import { SiteTexts } from './site-texts';
import { unsavedSegments } from './unsaved-days';
import { Workload } from './workload';

type ReportStorage = Storage & { helpers?: ScanHelpers };

/** Days that are scanned for the same consumers. */
interface Pass {
  /** Their places in the workload. */
  consumers: number[];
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
    private readonly storage: ReportStorage,
    private readonly scope: StoreScope,
    private readonly queries: StoreQuery[],
    private readonly limits: RequestLimits,
    private readonly memory: Memory,
  ) {
    this.texts = new SiteTexts(Dictionary.of(storage.database), scope.siteId);
    this.workload = new Workload(scope, queries, memory);
  }

  async run(): Promise<StoreResult[]> {
    const { storage, queries, limits } = this;
    const { panels, passes } = await storage.database.read((tx) => this.prepare(tx));
    // Taking turns lets other threads get on with a scan while this one merges rollups.
    await allOrFirstError([this.scan(passes), this.mergeRollups(panels)]);
    const reader = new ResultReader(storage.database, this.texts, this.workload);
    const results: StoreResult[] = [];
    for (const query of queries) {
      await limits.pause();
      results.push(await reader.resultOf(query));
    }
    return results;
  }

  private async scan(passes: Pass[]): Promise<void> {
    const { storage, scope, queries, limits } = this;
    for (const { consumers, reader, stored, loaded } of passes) {
      for (const day of loaded) await reader.scan(day);
      const job = { scope, queries, consumers, days: stored, limits: limits.shared };
      await scanWithHelp(reader, this.workload.consumersAt(consumers), job, storage.helpers);
    }
  }

  private async mergeRollups(panels: PlannedPanel[]): Promise<void> {
    for (const panel of panels) await mergeRollups(this.storage.database, this.scope.siteId, panel, this.limits);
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
      const reader = new DayReader(
        { database: storage.database, scope, texts, scanner },
        workload.consumersAt(consumers),
      );
      const loaded: LoadedDay[] = [];
      for (const { firstDay: day } of days) {
        const segments = unsaved.get(day);
        if (segments) loaded.push(await reader.loadBefore(tx, day, segments, !outdated.includes(day)));
      }
      passes.push({ consumers, reader, loaded, stored: days.filter(({ firstDay }) => !unsaved.has(firstDay)) });
    }
    return { panels, passes };
  }

  private async planned(spec: PanelSpec, planned: Plan, compiler: Compiler): Promise<PlannedPanel> {
    const [key] = spec.keys;
    const row = planned.source?.row;
    const rowKeys = row && (await compiler.oneOf(row.of, [row.value])).ids;
    const timeline = typeof key === 'object' && 'interval' in key ? this.workload.timeline(key.interval) : undefined;
    return { panel: this.workload.panel(spec), plan: planned, timeline, rowKeys };
  }

  /** Analyses need every day, and a panel just those for which it has no rollup. */
  private groupByConsumers(days: Period[], panels: PlannedPanel[]): { consumers: number[]; days: Period[] }[] {
    const analyses = this.workload.analysisQueries.map((_, at) => panels.length + at);
    const scans = panels.map((one) => new Set(one.plan.scans));
    const groups = new Map<string, { consumers: number[]; days: Period[] }>();
    for (const day of days) {
      const consumers = [...scans.flatMap((own, at) => (own.has(day.firstDay) ? at : [])), ...analyses];
      if (!groups.get(consumers.join())?.days.push(day)) groups.set(consumers.join(), { consumers, days: [day] });
    }
    return [...groups.values()];
  }
}

export async function runReport(
  storage: ReportStorage,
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
      // By name, since it may have come from another thread.
      if ((error as Error).name !== StalePlanError.name) throw error;
    } finally {
      memory.releaseAll();
    }
  }
}
