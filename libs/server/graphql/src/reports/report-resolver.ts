import { rangeScope, realtimeScopes, type Filter } from '@tidemark/query';
import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import { OpenTo } from '../access';
import type { Context } from '../context';
import { DateScalar } from '../scalars';
import { FilterInput } from './arguments';
import { Realtime } from './realtime';
import { Report } from './report';
import { Section } from './section';

const OfSite = (): ReturnType<typeof Arg> => Arg('site', () => String, { description: "The site's domain." });
const Filters = (): ReturnType<typeof Arg> =>
  Arg('filters', () => [FilterInput], { nullable: true, description: 'Up to 20, which all apply together.' });

@Resolver()
export class ReportResolver {
  @OpenTo('readers')
  @Query(() => Report, { description: 'Figures over up to 20,000 days, both ends included.' })
  async report(
    @OfSite() site: string,
    @Arg('start', () => DateScalar, { nullable: true, description: 'By default, so that the range has 30 days.' })
    start: number | null,
    @Arg('end', () => DateScalar, { nullable: true, description: 'By default, today.' }) end: number | null,
    @Filters() filters: Filter[] | null,
    @Ctx() context: Context,
  ): Promise<Report> {
    return new Report(new Section(context.ask, rangeScope(await context.site(site), { start, end, filters })));
  }

  @OpenTo('readers')
  @Query(() => Realtime, { description: 'The last half hour.' })
  async realtime(
    @OfSite() site: string,
    @Filters() filters: Filter[] | null,
    @Ctx() context: Context,
  ): Promise<Realtime> {
    const { lastFiveMinutes, lastHalfHour } = realtimeScopes(await context.site(site), filters ?? []);
    return new Realtime(new Section(context.ask, lastFiveMinutes), new Section(context.ask, lastHalfHour));
  }
}
