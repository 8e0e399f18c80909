import { Calendar } from '@tidemark/calendar';
import { type DropReason, InputError, REPORT_LIMITS, type SiteDto, snippetFor } from '@tidemark/dto';
import type { DropCount } from '@tidemark/ingest';
import { Arg, Ctx, Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { HiddenFromShareLinks, OpenTo } from '../access';
import type { Context } from '../context';
import { DropReasonEnum } from '../enums';
import { DateScalar } from '../scalars';
import { ShareLinkType } from './share-link-type';
import { dropsOf, shareLinksOf, spanOf, storedEventsOf } from './site-facts';
import { SiteSettingsType } from './site-settings';

/** Counting reads every event of those days. */
const MAX_COUNTED_DAYS = 31;

const Days = (): ReturnType<typeof Arg> =>
  Arg('days', () => Int, { defaultValue: 7, description: 'How many days to count, ending today.' });

function checkDays(days: number, most: number): number {
  if (days >= 1 && days <= most) return days;
  throw new InputError(`days must be from 1 to ${most}.`, 'days');
}

@ObjectType('Drop', { description: 'Events that the collector did not store, for one reason.' })
class DropType implements DropCount {
  @Field(() => DropReasonEnum, { description: 'Why.' })
  reason!: DropReason;

  @Field(() => Int, { description: 'How many.' })
  count!: number;

  @Field(() => String, { nullable: true, description: 'The latest foreign host, excluding pattern or error.' })
  example!: string | null;
}

@ObjectType('Site', { description: 'A website whose traffic is counted.' })
export class SiteType implements Omit<SiteDto, 'settings' | 'closedBefore'> {
  @Field(() => ID, { description: 'Never changes.' })
  readonly id: number;

  @Field(() => String, { description: 'In lower case, without www. Other operations name the site by it.' })
  readonly domain: string;

  @Field(() => String, { description: 'The IANA zone whose days the reports use.' })
  readonly timezone: string;

  @Field(() => Boolean, { description: 'Whether its traffic is made up.' })
  readonly isSample: boolean;

  constructor(private readonly site: SiteDto) {
    ({ id: this.id, domain: this.domain, timezone: this.timezone, isSample: this.isSample } = site);
  }

  @Field(() => DateScalar, { description: "Today's date in the site's zone." })
  today(): number {
    return Calendar.of(this.timezone).today();
  }

  @Field(() => DateScalar, { nullable: true, description: 'The first day with an event. Null without any.' })
  async firstDay(@Ctx() context: Context): Promise<number | undefined> {
    return (await spanOf(context, this.id))?.first;
  }

  @Field(() => DateScalar, { nullable: true, description: 'The last day with an event. Null without any.' })
  async lastDay(@Ctx() context: Context): Promise<number | undefined> {
    return (await spanOf(context, this.id))?.last;
  }

  @Field(() => DateScalar, {
    nullable: true,
    description: 'Retention has closed the days before this one: they have totals, but no filters, hours or funnels.',
  })
  closedBefore(): number | null | undefined {
    return this.site.closedBefore;
  }

  @HiddenFromShareLinks()
  @Field(() => Int, { nullable: true, description: 'For how many days before today events are kept. Null for ever.' })
  retentionDays(): number | null | undefined {
    return this.site.settings.retentionDays;
  }

  @Field(() => String, { description: "The HTML tag to put in the site's pages." })
  snippet(@Ctx() { publicUrl }: Context): string {
    return snippetFor(this.site, publicUrl);
  }

  @HiddenFromShareLinks()
  @Field(() => [DropType], { description: 'What the collector did not store, most first. Empty for a share link.' })
  drops(@Days() days: number, @Ctx() context: Context): Promise<DropCount[]> {
    return dropsOf(context, { site: this.site, days: checkDays(days, REPORT_LIMITS.days) });
  }

  @OpenTo('admins')
  @Field(() => Float, { description: 'How many events were accepted or imported, for up to 31 days. Admins only.' })
  storedEvents(@Days() days: number, @Ctx() context: Context): Promise<number> {
    return storedEventsOf(context, { site: this.site, days: checkDays(days, MAX_COUNTED_DAYS) });
  }

  @OpenTo('admins')
  @Field(() => SiteSettingsType, { description: 'What the collector keeps. Admins only.' })
  settings(): SiteSettingsType {
    return this.site.settings;
  }

  @OpenTo('admins')
  @Field(() => [ShareLinkType], { description: 'Newest first. Admins only.' })
  async shareLinks(@Ctx() context: Context): Promise<ShareLinkType[]> {
    return (await shareLinksOf(context, this.id)).map((link) => new ShareLinkType(link, context));
  }
}
