import type { Database } from '@tidemark/database';
import { type QueryableStore, type QueryBatch, type ReportEngine, RequestLimits, type Result } from '@tidemark/query';
import { toStoreScope } from './goal-filters';
import { analyseImpacts } from './impact/impact';

/** Passes queries on to a store, and works out from its results what no store answers by itself. */
export class StoreReportEngine implements ReportEngine {
  /** Without `limits`, each call has the usual ones to itself. */
  constructor(
    private readonly source: { database: Database; store: QueryableStore },
    private readonly limits?: RequestLimits,
  ) {}

  async run(batches: QueryBatch[]): Promise<Result[][]> {
    const limits = this.limits ?? RequestLimits.create();
    const results: Result[][] = [];
    for (const batch of batches) results.push(await this.runBatch(batch, limits));
    return results;
  }

  private async runBatch({ scope: asked, queries }: QueryBatch, limits: RequestLimits): Promise<Result[]> {
    const { database, store } = this.source;
    const scope = await toStoreScope(database, asked);
    const direct = queries.filter((query) => query.kind !== 'impact');
    const answered = (direct.length > 0 ? await store.query(scope, direct, limits) : []).values();
    const goals = queries.filter((query) => query.kind === 'impact').map(({ goal }) => goal);
    const impacts = (await analyseImpacts(store, scope, goals, limits)).values();
    return queries.map(({ kind }) => (kind === 'impact' ? impacts : answered).next().value as Result);
  }
}
