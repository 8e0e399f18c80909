import type { Transaction } from '@tidemark/database';
import { InputError, normalizeDomain, RETENTION_LIMITS, type SiteSettings } from '@tidemark/dto';
import { addressMatcher } from '@tidemark/enrich';
import { siteWithUmamiId, UMAMI_ID } from './umami-id';

const MAX_ENTRIES = 100;
const MAX_ENTRY_CHARACTERS = 500;

const quoted = (text: string): string => JSON.stringify(text.slice(0, 80));

export function checkDomain(typed: string, field = 'domain'): string {
  const domain = normalizeDomain(typed);
  if (domain) return domain;
  throw new InputError(`${quoted(typed)} is not a domain, such as example.com.`, field);
}

export function checkTimezone(typed: string): string {
  const name = typed.trim();
  try {
    // Newer versions of Node take offsets too, which older ones on the same database could not read.
    if (!/^[a-z]/i.test(name)) throw new RangeError(name);
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions();
    // Intl fixes the case, but also swaps some current names for old ones: Kolkata for Calcutta.
    return timeZone.toLowerCase() === name.toLowerCase() ? timeZone : name;
  } catch {
    throw new InputError(`${quoted(typed)} is not a time zone. Use an IANA name, such as Europe/Berlin.`, 'timezone');
  }
}

function checkList(entries: string[], field: keyof SiteSettings): string[] {
  const list = [...new Set(entries.map((entry) => entry.trim()).filter(Boolean))];
  if (list.length <= MAX_ENTRIES && list.every((entry) => entry.length <= MAX_ENTRY_CHARACTERS)) return list;
  throw new InputError(
    `A list of settings has at most ${MAX_ENTRIES} entries of ${MAX_ENTRY_CHARACTERS} characters.`,
    field,
  );
}

function checkPath(pattern: string): string {
  if (/^[/*]/.test(pattern)) return pattern;
  throw new InputError(
    `${quoted(pattern)} would match no page. Begin it with / or *, as in /admin/*.`,
    'excludedPaths',
  );
}

function checkAddresses(addresses: string[]): string[] {
  try {
    addressMatcher(addresses);
    return addresses;
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, 'excludedAddresses') : error;
  }
}

function checkRetention(days: SiteSettings['retentionDays']): number | undefined {
  const { minDays, maxDays } = RETENTION_LIMITS;
  if (days === null || days === undefined) return undefined;
  if (Number.isInteger(days) && days >= minDays && days <= maxDays) return days;
  throw new InputError(`Retention must be off, or a whole number of days from ${minDays} to ${maxDays}.`, 'days');
}

/** An empty text takes the id away. */
function checkUmamiId(typed = ''): string | undefined {
  const id = typed.trim().toLowerCase();
  if (id === '' || UMAMI_ID.test(id)) return id || undefined;
  throw new InputError(
    `${quoted(typed)} is not an Umami website id. Copy the UUID in the tag's data-website-id.`,
    'umamiWebsiteId',
  );
}

export async function checkUmamiIdIsFree(
  tx: Transaction,
  domain: string,
  { umamiWebsiteId }: SiteSettings,
): Promise<void> {
  const holder = umamiWebsiteId && (await siteWithUmamiId(tx, umamiWebsiteId));
  if (holder && holder.domain !== domain) {
    throw new InputError(`${holder.domain} has this Umami website id. Take it away there first.`, 'umamiWebsiteId');
  }
}

export function checkSettings(settings: SiteSettings): SiteSettings {
  return {
    hosts: checkList(settings.hosts, 'hosts').map((host) => checkDomain(host, 'hosts')),
    excludedAddresses: checkAddresses(checkList(settings.excludedAddresses, 'excludedAddresses')),
    excludedPaths: checkList(settings.excludedPaths, 'excludedPaths').map(checkPath),
    keptParameters: checkList(settings.keptParameters, 'keptParameters'),
    hashRouting: settings.hashRouting,
    retentionDays: checkRetention(settings.retentionDays),
    umamiWebsiteId: checkUmamiId(settings.umamiWebsiteId),
  };
}
