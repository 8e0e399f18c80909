import type { Figures } from '@tidemark/query';
import { type ClassType, Field, ObjectType } from 'type-graphql';
import { DateTimeScalar } from '../scalars';

export interface Point<Totals> {
  start: number;
  totals: Totals;
}

export interface BreakdownRow<Totals> {
  value: string | null;
  totals: Totals;
}

export function pointType<Totals extends object>(
  name: string,
  totalsType: ClassType<Totals>,
): ClassType<Point<Totals>> {
  @ObjectType(name, { description: 'One bucket of a series.', simpleResolvers: true })
  class PointType implements Point<Totals> {
    @Field(() => DateTimeScalar, { description: 'When the bucket begins: never before the range does.' })
    start!: number;

    @Field(() => totalsType, { description: 'The figures within the bucket.' })
    totals!: Totals;
  }
  return PointType;
}

export function rowType<Totals extends object>(
  name: string,
  totalsType: ClassType<Totals>,
): ClassType<BreakdownRow<Totals>> {
  @ObjectType(name, { description: 'One row of a breakdown.', simpleResolvers: true })
  class RowType implements BreakdownRow<Totals> {
    @Field(() => String, { nullable: true, description: 'Null for none or unknown.' })
    value!: string | null;

    @Field(() => totalsType, { description: "The report's totals with this value as one more filter." })
    totals!: Totals;
  }
  return RowType;
}

/** Makes a function that gives a point or a row its `totals`. */
export function withTotals<Totals>(
  totalsOf: (figures: Figures) => Totals,
): <Row extends { figures: Figures }>(row: Row) => Row & { totals: Totals } {
  return (row) => ({ ...row, totals: totalsOf(row.figures) });
}
