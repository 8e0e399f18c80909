import type { Query } from './queries';
import type { Result, ResultOf } from './results';
import type { Scope } from './scope';

/** Queries on one scope, which share a scan. */
export interface QueryBatch {
  scope: Scope;
  queries: Query[];
}

/** All that the API and alerts need in order to get figures. */
export interface ReportEngine {
  /** Answers each batch's queries in order. */
  run(batches: QueryBatch[]): Promise<Result[][]>;
}

type ResultsOf<Queries extends readonly Query[]> = { -readonly [At in keyof Queries]: ResultOf<Queries[At]> };

/** Runs one batch, and gives each result the type that belongs to its query. */
export async function runQueries<const Queries extends readonly Query[]>(
  engine: ReportEngine,
  scope: Scope,
  queries: Queries,
): Promise<ResultsOf<Queries>> {
  const [results] = await engine.run([{ scope, queries: [...queries] }]);
  return results as ResultsOf<Queries>;
}
