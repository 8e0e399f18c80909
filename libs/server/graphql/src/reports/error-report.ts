import type { Errors } from '@tidemark/dto';
import type { Ranking } from '@tidemark/stats';
import { Arg, Field, ID, Int, ObjectType } from 'type-graphql';
import { defineEnum, type Order } from '../enums';
import { InOrder, Limit, Offset, Search } from './arguments';
import { ErrorCounts, ErrorsType, OCCURRENCES } from './error-counts';
import { ErrorGroup } from './error-group';

type ErrorSort = keyof Errors | 'firstSeen' | 'lastSeen';

const ErrorSortEnum = defineEnum(
  'ErrorSort',
  'What to sort error groups by.',
  {
    OCCURRENCES: 'Errors.occurrences',
    SESSIONS: 'Errors.sessions',
    FIRST_SEEN: 'ErrorGroup.firstSeen',
    LAST_SEEN: 'ErrorGroup.lastSeen',
  },
  { OCCURRENCES: 'occurrences', SESSIONS: 'sessions', FIRST_SEEN: 'firstSeen', LAST_SEEN: 'lastSeen' },
);

@ObjectType({ description: 'JavaScript errors.' })
export class ErrorReport extends ErrorCounts {
  @Field(() => ErrorsType, { description: 'Over the whole range.' })
  async totals(): Promise<Errors> {
    return (await this.section.totals(this.subject)).errors;
  }

  @Field(() => [ErrorGroup], { description: 'Most occurrences first. `search` looks in the message.' })
  groups(
    @Limit() limit: number,
    @Offset() offset: number,
    @Search() search: string | null,
    @Arg('sort', () => ErrorSortEnum, { defaultValue: 'occurrences', description: 'What to sort by.' }) sort: ErrorSort,
    @InOrder() order: Order,
  ): Promise<ErrorGroup[]> {
    return this.rankedGroups({ by: ['errors', sort], ascending: order === 'ASC', search, limit, offset });
  }

  @Field(() => Int, { description: 'How many rows `groups` has on all its pages.' })
  groupCount(@Search() search: string | null): Promise<number> {
    return this.section.rowCount(this.subject, 'errorGroup', { by: OCCURRENCES, search });
  }

  @Field(() => ErrorGroup, { nullable: true, description: 'One group. Null if it did not occur within the report.' })
  async group(@Arg('id', () => ID, { description: 'ErrorGroup.id' }) id: string): Promise<ErrorGroup | undefined> {
    return (await this.rankedGroups({ by: OCCURRENCES, only: id, limit: 1, offset: 0 }))[0];
  }

  private async rankedGroups(ranking: Ranking): Promise<ErrorGroup[]> {
    const rows = await this.section.breakdown(this.subject, 'errorGroup', ranking);
    return rows.map((row) => new ErrorGroup(this.section, row));
  }
}
