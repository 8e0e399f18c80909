import type { Site } from './known-sites';

// Providers spread their webmail and search over many hosts and countries. The first label tells the service.

const PROVIDERS: readonly (readonly [domain: RegExp, name: string])[] = [
  [/^gmx\./, 'GMX'],
  [/^web\.de$/, 'Web.de'],
  [/^mail\.com$/, 'Mail.com'],
  [/^1und1\./, '1und1'],
  [/^ionos\./, 'Ionos'],
  [/^t-online\.de$/, 'T-Online'],
  [/^vodafone\./, 'Vodafone'],
  [/^orange\./, 'Orange'],
  [/^bluewin\.ch$/, 'Bluewin'],
  [/^infomaniak\./, 'Infomaniak'],
  [/^tim\.it$/, 'TIM'],
];

/** On any domain, as in mail.college.example and webmail2.host.example. */
const WEBMAIL = /^(?:[ew]?mail\d*|webmail\w*|messagerie\w*)$/;
/** On a provider's alone, since dailymail.co.uk is a newspaper. 3c is the web client of GMX and its sisters. */
const PROVIDERS_WEBMAIL = /mail|^3c(?:-|$)/;
const PROVIDERS_SEARCH = /^(?:search|suche|recherche|ricerca)$/;
/** The hosts through which those providers send a message's links: deref-gmx.net, deref-1und1-02.de. */
const LINK_REDIRECTOR = /^deref-([a-z\d]+)(?:-\d+)?(\..+)$/;

const providerAt = (domain: string): string | undefined => PROVIDERS.find(([pattern]) => pattern.test(domain))?.[1];

/** Webmail, or a provider's search, as far as the host's name shows it. */
export function portalServiceAt(host: string): Site | undefined {
  if (LINK_REDIRECTOR.test(host)) {
    return { name: providerAt(host.replace(LINK_REDIRECTOR, '$1$2')) ?? host, kind: 'email' };
  }
  const [service = '', ...domain] = host.split('.');
  const provider = providerAt(domain.join('.'));
  if (provider && PROVIDERS_SEARCH.test(service)) return { name: provider, kind: 'search' };
  const isWebmail = WEBMAIL.test(service) || (provider !== undefined && PROVIDERS_WEBMAIL.test(service));
  return isWebmail && domain.length > 0 ? { name: provider ?? host, kind: 'email' } : undefined;
}
