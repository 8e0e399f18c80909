import type { Operator } from '@tidemark/dto';
import type { Filter, FilterDimension } from '@tidemark/query';
import { Arg, Field, InputType, Int } from 'type-graphql';
import { DimensionEnum, IntervalEnum, OperatorEnum, OrderEnum } from '../enums';

// The arguments that many fields share, each described once.

export const By = (): ReturnType<typeof Arg> => Arg('by', () => DimensionEnum, { description: 'What the rows are.' });

export const Limit = (): ReturnType<typeof Arg> =>
  Arg('limit', () => Int, { defaultValue: 20, description: 'The most rows to return, up to 1,000.' });

export const Offset = (): ReturnType<typeof Arg> =>
  Arg('offset', () => Int, { defaultValue: 0, description: 'How many rows to skip.' });

export const Search = (): ReturnType<typeof Arg> =>
  Arg('search', () => String, { nullable: true, description: 'Keeps the rows that contain this, whatever its case.' });

export const InOrder = (): ReturnType<typeof Arg> =>
  Arg('order', () => OrderEnum, { defaultValue: 'DESC', description: 'The direction of the sort.' });

export const Every = (): ReturnType<typeof Arg> =>
  Arg('interval', () => IntervalEnum, { defaultValue: 'DAY', description: 'The length of a bucket.' });

export const SERIES = 'Every bucket of the range in order, empty ones too.';
export const ROW_COUNT = 'How many rows `breakdown` has on all its pages, given the same arguments.';

@InputType('Filter', { description: 'PAGE keeps the events on those pages; any other dimension keeps whole sessions.' })
export class FilterInput implements Filter {
  @Field(() => DimensionEnum, { description: 'What to look at.' })
  dimension!: FilterDimension;

  @Field(() => OperatorEnum, { description: 'How to compare.' })
  operator: Operator = 'IS';

  @Field(() => [String], {
    nullable: 'items',
    description: 'Any of these, up to 100. A null stands for none or unknown.',
  })
  values!: (string | null)[];
}
