import { type Database, ShareLink, Site } from '@tidemark/database';
import { InputError } from '@tidemark/dto';
import { In } from 'typeorm';
import { newSecret } from './secret-texts';
import { checkName } from './user-checks';

const PREFIX = 'tms_';

export const isShareToken = (secret: string): boolean => secret.startsWith(PREFIX);

export function createShareLink(database: Database, siteId: number, typedName: string): Promise<ShareLink> {
  const link = { siteId, name: checkName(typedName), token: newSecret(PREFIX), createdAt: Date.now() };
  return database.write(async ({ manager }) => {
    await manager.insert(ShareLink, { ...link });
    return manager.findOneByOrFail(ShareLink, { token: link.token });
  });
}

export function listShareLinks(database: Database, siteIds: readonly number[]): Promise<ShareLink[]> {
  const where = { siteId: In(siteIds) };
  return database.read(({ manager }) => manager.find(ShareLink, { where, order: { createdAt: 'DESC' } }));
}

export function revokeShareLink(database: Database, siteId: number, id: number): Promise<ShareLink> {
  return database.write(async ({ manager }) => {
    const link = await manager.findOneBy(ShareLink, { id, siteId });
    if (!link) throw new InputError('The site has no such link. It may have been revoked already.', 'id');
    await manager.delete(ShareLink, id);
    return link;
  });
}

export function siteSharedBy(database: Database, token: string): Promise<Site | null> {
  return database.read(async ({ manager }) => {
    const link = await manager.findOneBy(ShareLink, { token });
    return link && manager.findOneBy(Site, { id: link.siteId });
  });
}
