import { MEASURES, type Step } from '@tidemark/dto';
import {
  type AggregateQuery,
  type Dimension,
  DIMENSIONS,
  type GroupKey,
  isDimension,
  type MetricName,
  type StoreQuery,
  type StoreScope,
} from '@tidemark/query';

/** One metric of one query, without what makes no difference to it. Queries with equal specs share a panel. */
export interface PanelSpec {
  metric: MetricName;
  keys: GroupKey[];
  goal?: Step;
  only?: AggregateQuery['only'];
  /** The values of the only rows that will be read. */
  among?: (string | null)[];
  /** Only the cheaper figures are read: of traffic its counts, and of a measure its count and mean. */
  isBrief?: boolean;
}

export const isMeasure = (metric: MetricName): boolean => (MEASURES as readonly string[]).includes(metric);

export const needsBuckets = ({ detail }: AggregateQuery): boolean => detail !== 'counts' && detail !== 'means';

export const isAggregate = (query: StoreQuery): query is AggregateQuery => 'metrics' in query;

export function keysOf(query: AggregateQuery): GroupKey[] {
  if (query.kind === 'totals') return [];
  if (query.kind === 'series') return [{ interval: query.interval }];
  return query.kind === 'breakdown' ? [query.by] : query.by.filter((key) => key !== undefined);
}

export function specOf(query: AggregateQuery, metric: MetricName): PanelSpec {
  return {
    metric,
    keys: keysOf(query),
    goal: metric === 'conversions' ? query.goal : undefined,
    only: query.only,
    among: query.kind === 'breakdown' && typeof query.by === 'string' ? query.ranking.among : undefined,
    isBrief: isMeasure(metric) ? !needsBuckets(query) : metric === 'traffic' && query.detail === 'counts',
  };
}

/** The metrics that a query shows or ranks by. */
export function metricsOf(query: AggregateQuery): MetricName[] {
  if (query.kind !== 'breakdown') return query.metrics;
  const { by, atLeast } = query.ranking;
  const ofLatest = query.by === 'errorGroup' ? (['errors'] as const) : [];
  return [...new Set([...query.metrics, by[0], ...(atLeast ? [atLeast[0][0]] : []), ...ofLatest])];
}

/** The dimensions that a day must have been stored with, if it is scanned for these queries. */
export function dimensionsUsed({ filters }: StoreScope, queries: StoreQuery[]): Dimension[] {
  if (queries.some(({ kind }) => kind === 'sessions')) return DIMENSIONS;
  return [
    ...filters.map(({ dimension }) => dimension),
    ...queries.filter(isAggregate).flatMap(keysOf).filter(isDimension),
  ];
}
