import { addSite, createShareLink, deleteSite, editSite, purgeDeletedSites, revokeShareLink } from '@tidemark/accounts';
import { InputError, normalizeDomain } from '@tidemark/dto';
import { eraseTextsOfSite } from '@tidemark/events';
import { Arg, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { OpenTo } from '../access';
import type { Context } from '../context';
import { numberOf, OfSite } from './arguments';
import { ShareLinkType } from './share-link-type';
import { changesOf, SiteSettingsInput } from './site-settings';
import { SiteType } from './site-type';

/** What is left of a big site after this long is deleted in the background. */
const PURGE_MS = 2000;

const Settings = (): ReturnType<typeof Arg> =>
  Arg('settings', () => SiteSettingsInput, { nullable: true, description: 'What the collector keeps.' });

@Resolver()
export class SiteResolver {
  @OpenTo('readers')
  @Query(() => [SiteType], { description: 'The sites that the caller may see, by domain.' })
  async sites(@Ctx() context: Context): Promise<SiteType[]> {
    return (await context.sites()).map((site) => new SiteType(site));
  }

  @OpenTo('admins')
  @Mutation(() => SiteType, { description: 'Adds a site.' })
  async addSite(
    @Arg('domain', () => String, { description: 'A scheme, www, a path and capitals are dropped.' }) domain: string,
    @Arg('timezone', () => String, { defaultValue: 'UTC', description: 'An IANA zone.' }) timezone: string,
    @Settings() settings: SiteSettingsInput | null,
    @Ctx() { services }: Context,
  ): Promise<SiteType> {
    return new SiteType(await addSite(services.database, { domain, timezone, settings: changesOf(settings) }));
  }

  @OpenTo('admins')
  @Mutation(() => SiteType, { description: 'Changes what is given. After a new zone, past days are counted again.' })
  async editSite(
    @OfSite() site: string,
    @Arg('timezone', () => String, { nullable: true, description: 'An IANA zone.' }) timezone: string | null,
    @Settings() settings: SiteSettingsInput | null,
    @Ctx() context: Context,
  ): Promise<SiteType> {
    const changes = { timezone: timezone ?? undefined, settings: changesOf(settings) };
    return new SiteType(await editSite(context.services.database, (await context.site(site)).domain, changes));
  }

  @OpenTo('admins')
  @Mutation(() => Boolean, { description: 'Deletes a site and all its data, for good. Always true.' })
  async deleteSite(
    @OfSite() site: string,
    @Arg('confirm', () => String, { description: 'The domain once more.' }) confirm: string,
    @Ctx() context: Context,
  ): Promise<boolean> {
    const { id, domain } = await context.site(site);
    if (normalizeDomain(confirm) !== domain) throw new InputError(`Type ${domain} to delete it.`, 'confirm');
    await deleteSite(context.services.database, id);
    await purgeDeletedSites(context.services.database, PURGE_MS, eraseTextsOfSite);
    return true;
  }

  @OpenTo('admins')
  @Mutation(() => ShareLinkType, { description: "Makes a link that shows a site's reports without signing in." })
  async createShareLink(
    @OfSite() site: string,
    @Arg('name', () => String, { description: 'Whom or what it is for.' }) name: string,
    @Ctx() context: Context,
  ): Promise<ShareLinkType> {
    const { id } = await context.site(site);
    return new ShareLinkType(await createShareLink(context.services.database, id, name), context);
  }

  @OpenTo('admins')
  @Mutation(() => Boolean, { description: 'Stops a share link from working. Always true.' })
  async revokeShareLink(
    @OfSite() site: string,
    @Arg('id', () => ID, { description: 'ShareLink.id' }) id: string,
    @Ctx() context: Context,
  ): Promise<boolean> {
    const { id: siteId, domain } = await context.site(site);
    const { name } = await revokeShareLink(context.services.database, siteId, numberOf(id));
    context.auditNote = { site: domain, name };
    return true;
  }
}
