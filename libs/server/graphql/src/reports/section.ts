import type {
  BreakdownRow,
  Figures,
  Query,
  Ranking,
  ResultOf,
  Scope,
  Selection,
  SeriesInterval,
  SeriesPoint,
  TextKey,
} from '@tidemark/query';
import type { Ask } from './batch-queries';

/** Puts a scope's queries in the terms that resolvers think in. */
export class Section {
  constructor(
    private readonly ask: Ask,
    readonly scope: Scope,
  ) {}

  within(scope: Scope): Section {
    return new Section(this.ask, scope);
  }

  onPage(page: string | null | undefined): Section {
    if (page === null || page === undefined) return this;
    return this.within({
      ...this.scope,
      filters: [...this.scope.filters, { dimension: 'PAGE', operator: 'IS', values: [page] }],
    });
  }

  run<Asked extends Query>(query: Asked): Promise<ResultOf<Asked>> {
    return this.ask(this.scope, query);
  }

  totals(selection: Selection): Promise<Figures> {
    return this.run({ ...selection, kind: 'totals' });
  }

  series(selection: Selection, interval: SeriesInterval): Promise<SeriesPoint[]> {
    return this.run({ ...selection, kind: 'series', interval });
  }

  async breakdown(selection: Selection, by: TextKey, ranking: Ranking): Promise<BreakdownRow[]> {
    return (await this.run({ ...selection, kind: 'breakdown', by, ranking })).rows;
  }

  async rowCount(selection: Selection, by: TextKey, ranking: Omit<Ranking, 'limit' | 'offset'>): Promise<number> {
    return (await this.run({ ...selection, kind: 'breakdown', by, ranking: { ...ranking, limit: 0, offset: 0 } }))
      .rowCount;
  }
}
