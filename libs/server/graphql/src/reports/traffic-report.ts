import type { Interval, Traffic } from '@tidemark/dto';
import type { Dimension, Ranking, Selection } from '@tidemark/query';
import type { GraphQLResolveInfo } from 'graphql';
import { Arg, Field, Info, Int, ObjectType } from 'type-graphql';
import type { Order } from '../enums';
import { By, Every, InOrder, Limit, Offset, ROW_COUNT, Search, SERIES } from './arguments';
import { type BreakdownRow, type Point, withTotals } from './row-types';
import type { Section } from './section';
import { namesBelow } from './selection';
import { TrafficPointType, TrafficRowType, TrafficSortEnum, TrafficType } from './traffic-types';

const AVERAGES: (keyof Traffic)[] = ['bounceRate', 'avgDuration', 'avgPages'];

export const TRAFFIC_COUNTS: Selection = { metrics: ['traffic'], detail: 'counts' };

/** Averages are worked out only if the query selects one, or sorts by one. */
export function selectedTraffic(info: GraphQLResolveInfo, sort?: keyof Traffic | null): Selection {
  const names = namesBelow(info);
  return AVERAGES.some((name) => names.has(name) || name === sort) ? { metrics: ['traffic'] } : TRAFFIC_COUNTS;
}

export const withTraffic = withTotals((figures) => figures.traffic);

export const usualSortOf = (by: Dimension): keyof Traffic => (by === 'PAGE' ? 'pageviews' : 'sessions');

const SESSIONS = ['traffic', 'sessions'] as const;

/** Every row has a session, so the usual minimum needs no pass over thousands of rows. */
const withSessions = (least: number): Ranking['atLeast'] => (least === 1 ? undefined : [SESSIONS, least]);

const MinSessions = (): ReturnType<typeof Arg> =>
  Arg('minSessions', () => Int, { defaultValue: 1, description: 'Leaves out rows with fewer sessions.' });

@ObjectType({ description: 'Visitors, sessions and pageviews.' })
export class TrafficReport {
  constructor(private readonly section: Section) {}

  @Field(() => TrafficType, { description: 'Over the whole range.' })
  async totals(@Info() info: GraphQLResolveInfo): Promise<Traffic> {
    return (await this.section.totals(selectedTraffic(info))).traffic;
  }

  @Field(() => [TrafficPointType], { description: SERIES })
  async series(@Every() interval: Interval, @Info() info: GraphQLResolveInfo): Promise<Point<Traffic>[]> {
    return (await this.section.series(selectedTraffic(info), interval)).map(withTraffic);
  }

  @Field(() => [TrafficRowType], { description: 'Most pageviews first for PAGE, most sessions first otherwise.' })
  async breakdown(
    @By() by: Dimension,
    @Limit() limit: number,
    @Offset() offset: number,
    @Search() search: string | null,
    @MinSessions() minSessions: number,
    @Arg('sort', () => TrafficSortEnum, { nullable: true, description: 'Another figure to sort by.' })
    sort: keyof Traffic | null,
    @InOrder() order: Order,
    @Info() info: GraphQLResolveInfo,
  ): Promise<BreakdownRow<Traffic>[]> {
    const rows = await this.section.breakdown(selectedTraffic(info, sort), by, {
      by: ['traffic', sort ?? usualSortOf(by)],
      ascending: order === 'ASC',
      atLeast: withSessions(minSessions),
      search,
      limit,
      offset,
    });
    return rows.map(withTraffic);
  }

  @Field(() => Int, { description: ROW_COUNT })
  breakdownCount(
    @By() by: Dimension,
    @Search() search: string | null,
    @MinSessions() minSessions: number,
  ): Promise<number> {
    return this.section.rowCount(TRAFFIC_COUNTS, by, { by: SESSIONS, atLeast: withSessions(minSessions), search });
  }
}
