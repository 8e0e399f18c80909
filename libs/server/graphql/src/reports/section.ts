import type { Interval } from '@tidemark/dto';
import type { Figures, Question, Ranking, Row, Scope, Shape, StudyRequest, StudyResults } from '@tidemark/stats';
import type { Ask } from './batch-questions';

type Subject = Omit<Question, 'shape'>;
type Grouping = Extract<Shape, { kind: 'breakdown' }>['by'];

/** Puts a scope's questions in the terms that resolvers think in. */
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

  async totals(subject: Subject): Promise<Figures> {
    const { rows } = await this.ask(this.scope, { ...subject, shape: { kind: 'totals' } });
    return (rows[0] as Row).figures;
  }

  async series(subject: Subject, interval: Interval | 'MINUTE'): Promise<Row[]> {
    return (await this.ask(this.scope, { ...subject, shape: { kind: 'series', interval } })).rows;
  }

  async breakdown(subject: Subject, by: Grouping, ranking: Ranking): Promise<Row[]> {
    return (await this.ask(this.scope, { ...subject, shape: { kind: 'breakdown', by, ranking } })).rows;
  }

  async study<Request extends StudyRequest>(request: Request): Promise<StudyResults[Request['kind']]> {
    const { result } = await this.ask(this.scope, { metrics: [], shape: { kind: 'study', request } });
    return result as StudyResults[Request['kind']];
  }

  async rowCount(subject: Subject, by: Grouping, ranking: Omit<Ranking, 'limit' | 'offset'>): Promise<number> {
    const shape: Shape = { kind: 'breakdown', by, ranking: { ...ranking, limit: 0, offset: 0 } };
    return (await this.ask(this.scope, { ...subject, shape })).rowCount;
  }
}
