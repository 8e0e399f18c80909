import {
  checkQuery,
  type Query,
  type QueryBatch,
  type ReportEngine,
  type Result,
  type ResultOf,
  type Scope,
} from '@tidemark/query';
import DataLoader from 'dataloader';

export type Ask = <Asked extends Query>(scope: Scope, query: Asked) => Promise<ResultOf<Asked>>;

/** Gathers the queries that a request's resolvers make in one tick, so that those of one scope share one scan. */
export function batchQueries(engine: ReportEngine): Ask {
  async function runAll(asked: readonly { scope: Scope; query: Query }[]): Promise<Result[]> {
    const batches = new Map<string, QueryBatch & { index: number }>();
    const places = asked.map(({ scope, query }) => {
      const key = JSON.stringify(scope);
      const batch = batches.get(key) ?? { scope, queries: [], index: batches.size };
      batches.set(key, batch);
      return [batch.index, batch.queries.push(query) - 1] as const;
    });
    const results = await engine.run([...batches.values()]);
    return places.map(([batch, query]) => results[batch]?.[query] as Result);
  }

  const loader = new DataLoader(runAll, { cache: false });
  return <Asked extends Query>(scope: Scope, query: Asked) => {
    checkQuery(scope, query);
    return loader.load({ scope, query }) as Promise<ResultOf<Asked>>;
  };
}
