import type { Dimension, Errors, Interval } from '@tidemark/dto';
import type { Question, Row } from '@tidemark/stats';
import { Field, Int, ObjectType } from 'type-graphql';
import { By, Every, Limit, Offset, ROW_COUNT, Search, SERIES } from './arguments';
import { type BreakdownRow, type Point, pointType, rowType } from './row-types';
import type { Section } from './section';

@ObjectType('Errors', { description: 'How often JavaScript errors happened.', simpleResolvers: true })
export class ErrorsType implements Errors {
  @Field(() => Int, { description: 'Errors reported.' })
  occurrences!: number;

  @Field(() => Int, { description: 'Sessions that met at least one.' })
  sessions!: number;
}

const ErrorPointType = pointType('ErrorPoint', ErrorsType);
export const ErrorRowType = rowType('ErrorRow', ErrorsType);

export const OCCURRENCES = ['errors', 'occurrences'] as const;

export const withErrors = (row: Row): Row & { totals: Errors } => ({ ...row, totals: row.figures.errors });

/** What can be asked alike of all errors and of one group's. */
@ObjectType()
export abstract class ErrorCounts {
  protected readonly subject: Omit<Question, 'shape'>;

  constructor(
    protected readonly section: Section,
    errorGroup?: string,
  ) {
    this.subject = { metrics: ['errors'], errorGroup };
  }

  @Field(() => [ErrorPointType], { description: SERIES })
  async series(@Every() interval: Interval): Promise<Point<Errors>[]> {
    return (await this.section.series(this.subject, interval)).map(withErrors);
  }

  @Field(() => [ErrorRowType], { description: 'Most occurrences first.' })
  async breakdown(
    @By() by: Dimension,
    @Limit() limit: number,
    @Offset() offset: number,
    @Search() search: string | null,
  ): Promise<BreakdownRow<Errors>[]> {
    return (await this.section.breakdown(this.subject, by, { by: OCCURRENCES, search, limit, offset })).map(withErrors);
  }

  @Field(() => Int, { description: ROW_COUNT })
  breakdownCount(@By() by: Dimension, @Search() search: string | null): Promise<number> {
    return this.section.rowCount(this.subject, by, { by: OCCURRENCES, search });
  }
}
