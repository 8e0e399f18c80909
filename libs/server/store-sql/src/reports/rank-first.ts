import {
  type Breakdown,
  DIMENSION_REGISTRY,
  isDimension,
  type MetricName,
  type StoreQuery,
  type StoreResult,
} from '@tidemark/query';
import { isMeasure, needsBuckets } from './panel-spec';

type BreakdownQuery = Extract<StoreQuery, { kind: 'breakdown' }>;
type Run = (queries: StoreQuery[]) => Promise<StoreResult[]>;

/** With more rows on a page, a second reading would save too little. */
const MAX_ROWS = 500;

/** The metrics that decide which rows are shown, if the percentiles of the others are worth putting off. */
function decidingMetrics(query: StoreQuery): MetricName[] | undefined {
  if (query.kind !== 'breakdown' || !needsBuckets(query) || query.ranking.limit > MAX_ROWS) return undefined;
  if (!isDimension(query.by) || DIMENSION_REGISTRY[query.by].hasFewValues) return undefined;
  const { by, atLeast } = query.ranking;
  const deciding = query.metrics.filter((metric, at) => at === 0 || metric === by[0] || metric === atLeast?.[0][0]);
  return query.metrics.some((metric) => isMeasure(metric) && !deciding.includes(metric)) ? deciding : undefined;
}

function forRowsOf({ rows }: Breakdown, query: BreakdownQuery): BreakdownQuery {
  const { by, ascending } = query.ranking;
  return { ...query, ranking: { by, ascending, among: rows.map(({ value }) => value), limit: rows.length, offset: 0 } };
}

/**
 * Histograms of six measures for thousands of pages take far more time and memory than reading the range twice. So
 * such a breakdown is ranked first, and its other measures are worked out for just the rows that it shows.
 */
export async function rankFirst(queries: StoreQuery[], run: Run): Promise<StoreResult[]> {
  const deciding = queries.map(decidingMetrics);
  const results = await run(queries.map((query, at) => (deciding[at] ? { ...query, metrics: deciding[at] } : query)));
  const unfinished = queries.flatMap((query, at) => {
    const ranked = results[at] as Breakdown;
    return query.kind === 'breakdown' && deciding[at] && ranked.rows.length > 0
      ? { ranked, query: forRowsOf(ranked, query) }
      : [];
  });
  if (unfinished.length === 0) return results;
  const whole = (await run(unfinished.map(({ query }) => query))) as Breakdown[];
  for (const [at, { ranked }] of unfinished.entries()) ranked.rows = whole[at]?.rows ?? [];
  return results;
}
