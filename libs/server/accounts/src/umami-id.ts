import { Site, type Transaction } from '@tidemark/database';

/** A UUID in lower case. */
export const UMAMI_ID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;

export async function siteWithUmamiId({ manager }: Transaction, id: string): Promise<Site | undefined> {
  if (!UMAMI_ID.test(id)) return undefined;
  const candidates = await manager
    .createQueryBuilder(Site, 'site')
    .where('site.settings LIKE :mention', { mention: `%${id}%` })
    .getMany();
  return candidates.find(({ settings }) => settings.umamiWebsiteId === id);
}
