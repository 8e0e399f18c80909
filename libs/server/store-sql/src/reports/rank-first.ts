import {
  type Breakdown,
  DIMENSION_REGISTRY,
  isDimension,
  type FigureName,
  type StoreQuery,
  type StoreResult,
} from '@tidemark/query';
import { isMeasure, needsBuckets } from './panel-spec';

type BreakdownQuery = Extract<StoreQuery, { kind: 'breakdown' }>;
type Run = (queries: StoreQuery[]) => Promise<StoreResult[]>;

/** With more rows on a page, a second reading would save too little. */
const MAX_ROWS = 500;

const needsNoBuckets = ([metric, name]: FigureName): boolean =>
  !isMeasure(metric) || name === 'count' || name === 'mean';

/** As little of the query as decides which rows are shown, if the rest is worth putting off. */
function rankingPart(query: StoreQuery): BreakdownQuery | undefined {
  if (query.kind !== 'breakdown' || !needsBuckets(query) || query.ranking.limit > MAX_ROWS) return undefined;
  if (!isDimension(query.by) || DIMENSION_REGISTRY[query.by].hasFewValues) return undefined;
  const { by, atLeast } = query.ranking;
  const figures = atLeast ? [by, atLeast[0]] : [by];
  const metrics = query.metrics.filter((metric, at) => at === 0 || figures.some(([name]) => name === metric));
  const isMeanEnough = figures.every(needsNoBuckets);
  const putsOff = query.metrics.some((metric) => isMeasure(metric) && (isMeanEnough || !metrics.includes(metric)));
  return putsOff ? { ...query, metrics, detail: isMeanEnough ? 'means' : query.detail } : undefined;
}

function forRowsOf({ rows }: Breakdown, query: BreakdownQuery): BreakdownQuery {
  const { by, ascending } = query.ranking;
  return { ...query, ranking: { by, ascending, among: rows.map(({ value }) => value), limit: rows.length, offset: 0 } };
}

/**
 * Histograms of six measures for thousands of pages take far more time and memory than reading the range twice. So
 * such a breakdown is ranked first, and its histograms are worked out for just the rows that it shows.
 */
export async function rankFirst(queries: StoreQuery[], run: Run): Promise<StoreResult[]> {
  const parts = queries.map(rankingPart);
  const results = await run(queries.map((query, at) => parts[at] ?? query));
  const unfinished = queries.flatMap((query, at) => {
    const ranked = results[at] as Breakdown;
    return query.kind === 'breakdown' && parts[at] && ranked.rows.length > 0
      ? { ranked, query: forRowsOf(ranked, query) }
      : [];
  });
  if (unfinished.length === 0) return results;
  const whole = (await run(unfinished.map(({ query }) => query))) as Breakdown[];
  for (const [at, { ranked }] of unfinished.entries()) ranked.rows = whole[at]?.rows ?? [];
  return results;
}
