import { editSite } from '@tidemark/accounts';
import { Arg, Ctx, Int, Mutation, Resolver } from 'type-graphql';
import { OpenTo } from '../access';
import { OfSite } from '../accounts/arguments';
import { SiteType } from '../accounts/site-type';
import type { Context } from '../context';

@Resolver()
export class RetentionResolver {
  @OpenTo('admins')
  @Mutation(() => SiteType, {
    description: 'Sets how long raw events are kept. Older ones are deleted for good, starting within seconds.',
  })
  async setRetention(
    @OfSite() site: string,
    @Arg('days', () => Int, { nullable: true, description: 'Whole days before today, 1 to 36,500. Null for ever.' })
    days: number | null | undefined,
    @Ctx() context: Context,
  ): Promise<SiteType> {
    const { domain } = await context.site(site);
    const settings = { retentionDays: days ?? null };
    return new SiteType(await editSite(context.services.database, domain, { settings }));
  }
}
