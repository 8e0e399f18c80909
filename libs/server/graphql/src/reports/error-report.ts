import type { Errors, ErrorState } from '@tidemark/dto';
import { inStates } from '@tidemark/error-workflow';
import type { Ranking } from '@tidemark/query';
import { Arg, Ctx, Field, ID, Int, ObjectType } from 'type-graphql';
import type { Context } from '../context';
import { defineEnum, type Order } from '../enums';
import { standingsOf } from '../error-workflow/lookups';
import { ErrorStateEnum } from '../error-workflow/types';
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

const States = (): ReturnType<typeof Arg> =>
  Arg('states', () => [ErrorStateEnum], { nullable: true, description: 'Keeps the groups in these states.' });

@ObjectType({ description: 'JavaScript errors.' })
export class ErrorReport extends ErrorCounts {
  @Field(() => ErrorsType, { description: 'Over the whole range.' })
  async totals(): Promise<Errors> {
    return (await this.section.totals(this.selection)).errors;
  }

  @Field(() => [ErrorGroup], { description: 'Most occurrences first. `search` looks in the message.' })
  async groups(
    @Limit() limit: number,
    @Offset() offset: number,
    @Search() search: string | null,
    @Arg('sort', () => ErrorSortEnum, { defaultValue: 'occurrences', description: 'What to sort by.' }) sort: ErrorSort,
    @InOrder() order: Order,
    @States() states: ErrorState[] | null,
    @Ctx() context: Context,
  ): Promise<ErrorGroup[]> {
    const kept = await this.keeping(states, context);
    return this.rankedGroups({ by: ['errors', sort], ascending: order === 'ASC', search, limit, offset, ...kept });
  }

  @Field(() => Int, { description: 'How many rows `groups` has on all its pages.' })
  async groupCount(
    @Search() search: string | null,
    @States() states: ErrorState[] | null,
    @Ctx() context: Context,
  ): Promise<number> {
    const kept = await this.keeping(states, context);
    return this.section.rowCount(this.selection, 'errorGroup', { by: OCCURRENCES, search, ...kept });
  }

  @Field(() => ErrorGroup, { nullable: true, description: 'One group. Null if it did not occur within the report.' })
  async group(@Arg('id', () => ID, { description: 'ErrorGroup.id' }) id: string): Promise<ErrorGroup | undefined> {
    return (await this.rankedGroups({ by: OCCURRENCES, among: [id], limit: 1, offset: 0 }))[0];
  }

  private async keeping(states: ErrorState[] | null, context: Context): Promise<Partial<Ranking>> {
    return states ? inStates(await standingsOf(context, this.section.scope), states) : {};
  }

  private async rankedGroups(ranking: Ranking): Promise<ErrorGroup[]> {
    const rows = await this.section.breakdown(this.selection, 'errorGroup', ranking);
    return rows.map((row) => new ErrorGroup(this.section, row));
  }
}
