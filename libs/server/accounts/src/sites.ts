import { type Database, Site, SiteGrant, type Transaction } from '@tidemark/database';
import { InputError, type SiteSettings, type UserDto } from '@tidemark/dto';
import { In } from 'typeorm';
import { checkDomain, checkSettings, checkTimezone, checkUmamiIdIsFree } from './site-checks';

export interface SiteChanges {
  timezone?: string;
  /** Those that are undefined stay as they are. */
  settings?: Partial<SiteSettings>;
}

export interface NewSite extends SiteChanges {
  domain: string;
  isSample?: boolean;
}

const DEFAULT_SETTINGS: SiteSettings = {
  hosts: [],
  excludedAddresses: [],
  excludedPaths: [],
  keptParameters: [],
  hashRouting: false,
};

function changed(settings: SiteSettings, changes: Partial<SiteSettings> = {}): SiteSettings {
  const given = Object.entries<unknown>(changes).filter(([, value]) => value !== undefined);
  return checkSettings({ ...settings, ...Object.fromEntries(given) });
}

export async function insertSite(tx: Transaction, details: NewSite): Promise<Site> {
  const domain = checkDomain(details.domain);
  const timezone = checkTimezone(details.timezone ?? 'UTC');
  const settings = changed(DEFAULT_SETTINGS, details.settings);
  await checkUmamiIdIsFree(tx, domain, settings);
  const columns = ['domain', 'timezone', 'is_sample', 'settings', 'rebuild_due'] as const;
  const row = [domain, timezone, details.isSample ? 1 : 0, JSON.stringify(settings), 0];
  if (!(await tx.insertNew('sites', columns, [row]))) {
    throw new InputError(`There is already a site ${domain}. Edit that one, or choose another domain.`, 'domain');
  }
  return tx.manager.findOneByOrFail(Site, { domain });
}

export function addSite(database: Database, details: NewSite): Promise<Site> {
  return database.write((tx) => insertSite(tx, details));
}

export async function requireSite(tx: Transaction, typed: string, field = 'site'): Promise<Site> {
  const domain = checkDomain(typed, field);
  const site = await tx.manager.findOneBy(Site, { domain });
  if (site) return site;
  throw new InputError(`There is no site ${domain}. Add it with \`tidemark site add ${domain}\`.`, field);
}

/** A new zone makes the site's rebuild due. */
export function editSite(database: Database, domain: string, changes: SiteChanges): Promise<Site> {
  return database.write(async (tx) => {
    await tx.lock('sites', (await requireSite(tx, domain)).id);
    const site = await requireSite(tx, domain);
    const timezone = changes.timezone === undefined ? site.timezone : checkTimezone(changes.timezone);
    const rebuild = timezone === site.timezone ? {} : { rebuildDue: true, zoneChanges: site.zoneChanges + 1 };
    const settings = changed(site.settings, changes.settings);
    await checkUmamiIdIsFree(tx, site.domain, settings);
    await tx.manager.update(Site, site.id, { timezone, settings, ...rebuild });
    return requireSite(tx, domain);
  });
}

export function findSite({ manager }: Transaction, id: number): Promise<Site | null> {
  return manager.findOneBy(Site, { id });
}

/** Returns the mark to hand to `endRebuild`. */
export async function beginRebuild(tx: Transaction, siteId: number): Promise<number> {
  await tx.manager.update(Site, siteId, { rebuildDue: true });
  return (await findSite(tx, siteId))?.zoneChanges ?? 0;
}

/** If the zone has changed meanwhile, even back to what it was, another rebuild is still due. */
export async function endRebuild({ manager }: Transaction, id: number, zoneChanges: number): Promise<void> {
  await manager.update(Site, { id, zoneChanges }, { rebuildDue: false });
}

export function listSites(database: Database): Promise<Site[]> {
  return database.read(({ manager }) => manager.find(Site, { order: { domain: 'ASC' } }));
}

export function sitesVisibleTo(database: Database, user: UserDto): Promise<Site[]> {
  if (user.role === 'ADMIN') return listSites(database);
  return database.read(async ({ manager }) => {
    const grants = await manager.findBy(SiteGrant, { userId: user.id });
    return manager.find(Site, { where: { id: In(grants.map(({ siteId }) => siteId)) }, order: { domain: 'ASC' } });
  });
}
