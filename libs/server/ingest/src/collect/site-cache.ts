import { siteWithUmamiId } from '@tidemark/accounts';
import { type Database, Site } from '@tidemark/database';
import { normalizeDomain, type SiteDto } from '@tidemark/dto';
import { addressMatcher } from '@tidemark/enrich';
import { LRUCache } from 'lru-cache';

/** How long the collector may go by a site's old settings. */
export const SITE_CACHE_MS = 1000;

export interface CollectingSite extends SiteDto {
  isExcluded(address: string): boolean;
}

/** Finds sites by their domain or Umami website id. Unknown names are not remembered, so a new site works at once. */
export function siteFinder(database: Database): (name: string) => Promise<CollectingSite | undefined> {
  const cache = new LRUCache<string, CollectingSite>({
    max: 1000,
    ttl: SITE_CACHE_MS,
    // Requests that are waiting for a site must get it even if a flood of other names pushes it out.
    ignoreFetchAbort: true,
    async fetchMethod(domain) {
      const site = await database.read(
        async (tx) => (await tx.manager.findOneBy(Site, { domain })) ?? siteWithUmamiId(tx, domain),
      );
      return site ? Object.assign(site, { isExcluded: addressMatcher(site.settings.excludedAddresses) }) : undefined;
    },
  });
  return (name) => {
    const domain = cache.has(name) ? name : normalizeDomain(name);
    return domain ? cache.fetch(domain) : Promise.resolve(undefined);
  };
}
