import type { Errors, Interval } from '@tidemark/dto';
import type { Dimension, Selection } from '@tidemark/query';
import { Field, Int, ObjectType } from 'type-graphql';
import { By, Every, Limit, Offset, ROW_COUNT, Search, SERIES } from './arguments';
import { type BreakdownRow, type Point, pointType, rowType, withTotals } from './row-types';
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

export const withErrors = withTotals((figures) => figures.errors);

/** What can be asked alike of all errors and of one group's. */
@ObjectType()
export abstract class ErrorCounts {
  protected readonly selection: Selection;

  constructor(
    protected readonly section: Section,
    errorGroup?: string,
  ) {
    this.selection = {
      metrics: ['errors'],
      only: errorGroup === undefined ? undefined : { field: 'errorGroup', value: errorGroup },
    };
  }

  @Field(() => [ErrorPointType], { description: SERIES })
  async series(@Every() interval: Interval): Promise<Point<Errors>[]> {
    return (await this.section.series(this.selection, interval)).map(withErrors);
  }

  @Field(() => [ErrorRowType], { description: 'Most occurrences first.' })
  async breakdown(
    @By() by: Dimension,
    @Limit() limit: number,
    @Offset() offset: number,
    @Search() search: string | null,
  ): Promise<BreakdownRow<Errors>[]> {
    return (await this.section.breakdown(this.selection, by, { by: OCCURRENCES, search, limit, offset })).map(
      withErrors,
    );
  }

  @Field(() => Int, { description: ROW_COUNT })
  breakdownCount(@By() by: Dimension, @Search() search: string | null): Promise<number> {
    return this.section.rowCount(this.selection, by, { by: OCCURRENCES, search });
  }
}
