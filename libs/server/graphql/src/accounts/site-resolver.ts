import { Calendar } from '@tidemark/calendar';
import { daysWithEvents } from '@tidemark/database';
import { type DropReason, InputError, REPORT_LIMITS, type SiteDto, snippetFor } from '@tidemark/dto';
import type { DropCount } from '@tidemark/ingest';
import { Arg, Ctx, Field, ID, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { OpenTo } from '../access';
import type { Context } from '../context';
import { DropReasonEnum } from '../enums';
import { DateScalar } from '../scalars';

@ObjectType('Drop', { description: 'Events that the collector did not store, for one reason.' })
class DropType implements DropCount {
  @Field(() => DropReasonEnum, { description: 'Why.' })
  reason!: DropReason;

  @Field(() => Int, { description: 'How many.' })
  count!: number;

  @Field(() => String, { nullable: true, description: 'The latest foreign host, excluding pattern or fault.' })
  example!: string | null;
}

@ObjectType('Site', { description: 'A website whose traffic is counted.' })
export class SiteType implements Omit<SiteDto, 'settings'> {
  @Field(() => ID, { description: 'Never changes.' })
  readonly id: number;

  @Field(() => String, { description: 'In lower case, without www. Other operations name the site by it.' })
  readonly domain: string;

  @Field(() => String, { description: 'The IANA zone whose days the reports use.' })
  readonly timezone: string;

  @Field(() => Boolean, { description: 'Whether its traffic is made up.' })
  readonly isSample: boolean;

  private span?: ReturnType<typeof daysWithEvents>;

  constructor(private readonly site: SiteDto) {
    ({ id: this.id, domain: this.domain, timezone: this.timezone, isSample: this.isSample } = site);
  }

  @Field(() => DateScalar, { description: "Today's date in the site's zone." })
  today(): number {
    return Calendar.of(this.timezone).today();
  }

  @Field(() => DateScalar, { nullable: true, description: 'The first day with an event. Null without any.' })
  async firstDay(@Ctx() context: Context): Promise<number | undefined> {
    return (await this.daysWithEvents(context))?.first;
  }

  @Field(() => DateScalar, { nullable: true, description: 'The last day with an event. Null without any.' })
  async lastDay(@Ctx() context: Context): Promise<number | undefined> {
    return (await this.daysWithEvents(context))?.last;
  }

  @Field(() => String, { description: "The HTML tag to put in the site's pages." })
  snippet(@Ctx() { publicUrl }: Context): string {
    return snippetFor(this.site, publicUrl);
  }

  @Field(() => [DropType], { description: 'What the collector did not store, most first.' })
  drops(
    @Arg('days', () => Int, { defaultValue: 7, description: 'How many days to count, ending today.' }) days: number,
    @Ctx() { services }: Context,
  ): Promise<DropCount[]> {
    if (days < 1 || days > REPORT_LIMITS.days)
      throw new InputError(`days must be from 1 to ${REPORT_LIMITS.days}.`, 'days');
    return services.drops.recent(this.site, days);
  }

  private daysWithEvents({ services }: Context): ReturnType<typeof daysWithEvents> {
    return (this.span ??= services.database.read((tx) => daysWithEvents(tx, this.id)));
  }
}

@Resolver()
export class SiteResolver {
  @OpenTo('users')
  @Query(() => [SiteType], { description: 'The sites that the caller may see, by domain.' })
  async sites(@Ctx() context: Context): Promise<SiteType[]> {
    return (await context.sites()).map((site) => new SiteType(site));
  }
}
