import type { Database } from '@tidemark/database';
import { RATINGS } from '@tidemark/dto';
import type {
  AggregateQuery,
  Breakdown,
  Figures,
  Group,
  GroupKey,
  GroupValue,
  MetricName,
  StoreQuery,
  StoreResult,
} from '@tidemark/query';
import type { Aggregator } from '../aggregators/aggregator';
import { DistributionAggregator } from '../aggregators/distribution';
import { ErrorAggregator } from '../aggregators/errors';
import { type Panel, TOTAL } from '../scan/panel';
import type { TextsOf } from '../segments/join-additions';
import { isAggregate, keysOf, metricsOf } from './panel-spec';
import { keptRows, latestErrors, pageOfRows, type RankedRows } from './ranking';
import type { SiteTexts } from './site-texts';
import type { Workload } from './workload';

type QueryOf<Kind> = Extract<AggregateQuery, { kind: Kind }>;

/** Reads queries' results off their filled panels and analyses. */
export class ResultReader {
  /** Queries for groups mostly have the same keys, and many of them. */
  private readonly groupTexts = new Map<number, string>();
  private readonly textsOf: TextsOf = (ids) => this.database.read((tx) => this.texts.textsOf(tx, ids));

  constructor(
    private readonly database: Database,
    private readonly texts: SiteTexts,
    private readonly workload: Workload,
  ) {}

  async resultOf(query: StoreQuery): Promise<StoreResult> {
    if (!isAggregate(query)) return this.workload.analysis(query).result(this.textsOf);
    const [metric] = metricsOf(query);
    const leading = metric && this.workload.panelOf(query, metric);
    const figuresOfRow = this.figuresReader(query);
    const figuresOfKey = (key: number): Figures => figuresOfRow(leading?.grouping.rowOf([key]) ?? 0);
    switch (query.kind) {
      case 'totals':
        return figuresOfKey(TOTAL);
      case 'series':
        return this.workload
          .timeline(query.interval)
          .starts.map((start, bucket) => ({ start, figures: figuresOfKey(bucket) }));
      case 'breakdown':
        return leading ? this.breakdown(query, leading) : { rows: [], rowCount: 0 };
      case 'groups':
        return leading ? this.groups(query, leading) : [];
    }
  }

  private figuresReader(query: AggregateQuery): (row: number) => Figures {
    const aggregators = query.metrics.map(
      (metric) => [metric, this.workload.panelOf(query, metric).aggregator] as const,
    );
    return (row) => {
      const all: Partial<Record<MetricName, unknown>> = {};
      for (const [metric, aggregator] of aggregators) {
        const hasHistogram = query.detail === 'histograms' && aggregator instanceof DistributionAggregator;
        all[metric] = hasHistogram
          ? { ...aggregator.figures(row), histogram: aggregator.histogram(row) }
          : aggregator.figures(row);
      }
      return all as Figures;
    };
  }

  private breakdown(query: QueryOf<'breakdown'>, leading: Panel): Promise<Breakdown> {
    const { by, ranking } = query;
    const aggregators = new Map(
      metricsOf(query).map((metric): [MetricName, Aggregator] => [
        metric,
        this.workload.panelOf(query, metric).aggregator,
      ]),
    );
    const errors = aggregators.get('errors');
    const figuresOf = this.figuresReader(query);
    return this.database.read(async (tx) => {
      const source: RankedRows = {
        tx,
        texts: this.texts,
        by,
        keyOf: (row) => leading.grouping.keyOf(row, 0),
        figureOf: ([metric, name], row) => aggregators.get(metric)?.figure(row, name) ?? null,
        detailOf: (row) => (errors instanceof ErrorAggregator ? errors.latestDetail(row) : 0),
      };
      const kept = await keptRows(source, leading.rows(), ranking);
      const rows = await pageOfRows(source, kept, ranking);
      const values = await this.texts.textsOf(tx, rows.map(source.keyOf));
      const latest = by === 'errorGroup' ? await latestErrors(source, rows) : [];
      return {
        rows: rows.map((row, at) => ({
          value: values.get(source.keyOf(row)) ?? null,
          figures: figuresOf(row),
          latest: latest[at],
        })),
        rowCount: kept.length,
      };
    });
  }

  private async groups(query: QueryOf<'groups'>, leading: Panel): Promise<Iterable<Group>> {
    const { grouping } = leading;
    const rows = leading.rows();
    const columns: GroupValue[][] = [];
    for (const [position, key] of keysOf(query).entries()) {
      const keys = rows.map((row) => grouping.keyOf(row, position));
      const valueOf = await this.valueReader(key, keys);
      columns.push(keys.map(valueOf));
    }
    const figuresOf = this.figuresReader(query);
    return {
      *[Symbol.iterator]() {
        for (let at = 0; at < rows.length; at++) {
          yield { values: columns.map((values) => values[at] ?? null), figures: figuresOf(rows[at] ?? 0) };
        }
      },
    };
  }

  private async valueReader(key: GroupKey, keys: number[]): Promise<(key: number) => GroupValue> {
    if (typeof key === 'object' && 'interval' in key) {
      const { starts } = this.workload.timeline(key.interval);
      return (bucket) => starts[bucket] ?? null;
    }
    if (typeof key === 'object' && 'landing' in key && key.landing !== 'errorGroup') {
      return key.landing === 'rating' ? (rating) => (rating ? (RATINGS[rating - 1] ?? null) : null) : Boolean;
    }
    const { groupTexts } = this;
    for (const [id, text] of await this.textsOf(new Set(keys.filter((id) => !groupTexts.has(id)))))
      groupTexts.set(id, text);
    return (id) => groupTexts.get(id) ?? null;
  }
}
