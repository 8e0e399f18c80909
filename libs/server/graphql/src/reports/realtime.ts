import type { Traffic } from '@tidemark/dto';
import type { Dimension } from '@tidemark/query';
import type { GraphQLResolveInfo } from 'graphql';
import { Field, Info, Int, ObjectType } from 'type-graphql';
import { By, Limit } from './arguments';
import type { BreakdownRow, Point } from './row-types';
import type { Section } from './section';
import { selectedTraffic, TRAFFIC_COUNTS, usualSortOf, withTraffic } from './traffic-report';
import { TrafficPointType, TrafficRowType } from './traffic-types';

@ObjectType({ description: 'What is happening now.' })
export class Realtime {
  constructor(
    private readonly lastFiveMinutes: Section,
    private readonly lastHalfHour: Section,
  ) {}

  @Field(() => Int, { description: 'Visitors with a pageview in the last 5 minutes.' })
  async visitors(): Promise<number> {
    return (await this.lastFiveMinutes.totals(TRAFFIC_COUNTS)).traffic.visitors;
  }

  @Field(() => [TrafficPointType], { description: '30 minutes of the clock, the current one last.' })
  async series(@Info() info: GraphQLResolveInfo): Promise<Point<Traffic>[]> {
    return (await this.lastHalfHour.series(selectedTraffic(info), 'MINUTE')).map(withTraffic);
  }

  @Field(() => [TrafficRowType], { description: 'Over those 30 minutes, in the order of TrafficReport.breakdown.' })
  async breakdown(
    @By() by: Dimension,
    @Limit() limit: number,
    @Info() info: GraphQLResolveInfo,
  ): Promise<BreakdownRow<Traffic>[]> {
    const rows = await this.lastHalfHour.breakdown(selectedTraffic(info), by, {
      by: ['traffic', usualSortOf(by)],
      limit,
      offset: 0,
    });
    return rows.map(withTraffic);
  }
}
