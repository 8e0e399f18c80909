import {
  type AggregateQuery,
  type GroupKey,
  type MetricName,
  type SeriesInterval,
  type StoreQuery,
  type StoreResult,
  type StoreScope,
  Timeline,
} from '@tidemark/query';
import type { Analysis } from '../analyses/analysis';
import { FunnelAnalysis } from '../analyses/funnel';
import { PathAnalysis } from '../analyses/paths';
import { PropertyAnalysis } from '../analyses/properties';
import { SessionList } from '../analyses/session-list';
import type { Memory } from '../memory';
import { type Grouping, GroupingByOne, GroupingByPair, GroupingByRange } from '../scan/grouping';
import { type KeyReader, landingReader, propertyReader, textReader, timeReader } from '../scan/key-readers';
import { Panel } from '../scan/panel';
import type { Consumer } from '../scan/scanner';
import type { Compiler } from './compiler';
import { isAggregate, metricsOf, type PanelSpec, specOf } from './panel-spec';

type AnalysisQuery = Exclude<StoreQuery, AggregateQuery>;

async function analysisOf(query: AnalysisQuery, compiler: Compiler): Promise<Analysis<StoreResult>> {
  switch (query.kind) {
    case 'funnel':
      return new FunnelAnalysis(await compiler.steps(query.steps));
    case 'paths':
      return new PathAnalysis(await compiler.step({ page: query.page }), query.limit);
    case 'properties':
      return new PropertyAnalysis(await compiler.oneOf('eventName', [query.event]), query.limit);
    case 'sessions':
      return new SessionList(query.limit);
  }
}

function required<Value>(byKey: Map<string, Value>, what: unknown): Value {
  const value = byKey.get(JSON.stringify(what));
  if (value === undefined) throw new Error(`Nothing was prepared for ${JSON.stringify(what)}.`);
  return value;
}

/** The panels and analyses that a scope's queries need. Each exists once, however many queries need it. */
export class Workload {
  readonly specs: PanelSpec[];
  readonly analysisQueries: AnalysisQuery[];
  private readonly panels = new Map<string, Panel>();
  private readonly groupings = new Map<string, Grouping>();
  private readonly analyses = new Map<string, Analysis<StoreResult>>();
  private readonly timelines = new Map<string, Timeline>();

  constructor(
    private readonly scope: StoreScope,
    queries: StoreQuery[],
    private readonly memory: Memory,
  ) {
    const distinct = <Item>(items: Item[]): Item[] => [
      ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
    ];
    this.specs = distinct(
      queries.filter(isAggregate).flatMap((query) => metricsOf(query).map((metric) => specOf(query, metric))),
    );
    this.analysisQueries = distinct(queries.filter((query): query is AnalysisQuery => !isAggregate(query)));
  }

  async prepare(compiler: Compiler): Promise<void> {
    for (const spec of this.specs) {
      const { metric, keys, goal, only, among, isBrief } = spec;
      const options = {
        goal: goal && (await compiler.step(goal)),
        only: only && (await compiler.oneOf(only.field, [only.value])),
        among: among && typeof keys[0] === 'string' ? await compiler.oneOf(keys[0], among) : undefined,
        isBrief,
      };
      this.panels.set(
        JSON.stringify(spec),
        new Panel(metric, await this.groupingOf(keys, compiler), this.memory, options),
      );
    }
    for (const query of this.analysisQueries)
      this.analyses.set(JSON.stringify(query), await analysisOf(query, compiler));
  }

  /** Places count through the panels in the order of `specs`, and then through the analyses. */
  consumersAt(places: number[]): Consumer[] {
    const all = [...this.panels.values(), ...this.analyses.values()];
    return places.flatMap((place) => all[place] ?? []);
  }

  panel(spec: PanelSpec): Panel {
    return required(this.panels, spec);
  }

  panelOf(query: AggregateQuery, metric: MetricName): Panel {
    return this.panel(specOf(query, metric));
  }

  analysis(query: AnalysisQuery): Analysis<StoreResult> {
    return required(this.analyses, query);
  }

  timeline(interval: SeriesInterval): Timeline {
    const timeline = this.timelines.get(interval) ?? new Timeline(this.scope, interval);
    this.timelines.set(interval, timeline);
    return timeline;
  }

  private async groupingOf(keys: GroupKey[], compiler: Compiler): Promise<Grouping> {
    const grouping = this.groupings.get(JSON.stringify(keys)) ?? (await this.newGrouping(keys, compiler));
    this.groupings.set(JSON.stringify(keys), grouping);
    return grouping;
  }

  private async newGrouping(keys: GroupKey[], compiler: Compiler): Promise<Grouping> {
    const last = keys.at(-1);
    const reader = last && (await this.readerOf(last, compiler));
    if (!reader || keys.length === 1) return new GroupingByOne(reader, this.memory);
    const outer = await this.groupingOf(keys.slice(0, -1), compiler);
    return reader.range
      ? new GroupingByRange(outer, reader, reader.range)
      : new GroupingByPair(outer, reader, this.memory);
  }

  private async readerOf(key: GroupKey, compiler: Compiler): Promise<KeyReader> {
    if (typeof key === 'string') return textReader(key);
    if ('property' in key) return propertyReader(await compiler.idOfProperty(key.property));
    return 'landing' in key ? landingReader(key) : timeReader(this.timeline(key.interval), this.scope.timezone);
  }
}
