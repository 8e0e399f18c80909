import type { SiteDto } from './accounts';

const HOST_NAME = /^(?=.{1,253}$)[a-z0-9_-]{1,63}(\.[a-z0-9_-]{1,63})*$/;

/** The domain in what someone typed: `https://WWW.Example.com/` is `example.com`. Null if there is none. */
export function normalizeDomain(text: string): string | null {
  const typed = text.trim();
  try {
    const { hostname, username } = new URL(/^https?:\/\//i.test(typed) ? typed : `https://${typed}`);
    const domain = hostname.replace(/\.$/, '').replace(/^www\.(?=.+\.)/, '');
    const hasOtherScheme = /^(?!https?:)[a-z]+:\/\//i.test(typed);
    return HOST_NAME.test(domain) && !username && !hasOtherScheme ? domain : null;
  } catch {
    return null;
  }
}

const isWithin = (host: string, domain: string): boolean => host === domain || host.endsWith(`.${domain}`);

/** Whether a host name is the site's domain, one of its further hosts, or a subdomain of either. */
export function isOwnHost({ domain, settings }: SiteDto, host: string): boolean {
  const name = host.endsWith('.') ? host.slice(0, -1) : host;
  return isWithin(name, domain) || settings.hosts.some((own) => isWithin(name, own));
}
