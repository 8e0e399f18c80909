import { EVENT_LIMITS, type SiteSettings } from '@tidemark/dto';
import { CLICK_IDS } from '@tidemark/enrich';
import { shorten } from './text';

// Queries and fragments carry tokens and email addresses, so only what is named here is ever stored.

const MAX_UTM_PARAMETERS = 10;
const REPORTED_UTM = ['utm_source', 'utm_medium', 'utm_campaign', 'utm_content', 'utm_term'];

function decoded(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURI(text);
  } catch {
    return text;
  }
}

function keptQuery(url: URL, names: string[]): string {
  if (!url.search || names.length === 0) return '';
  const kept = new URLSearchParams();
  for (const name of names) for (const value of url.searchParams.getAll(name)) kept.append(name, value);
  return kept.size ? `?${kept.toString()}` : '';
}

/** A route in the fragment has a query of its own, and `#access_token=…` is no route at all. */
function routeIn(fragment: string): string {
  const [route = ''] = fragment.split(/[?&]/);
  return route === '#' || /^#[^/!]*=/.test(route) ? '' : route;
}

export function pageOf(url: URL, { keptParameters, hashRouting }: SiteSettings): string {
  const route = hashRouting ? routeIn(url.hash) : '';
  return shorten(decoded(url.pathname) + decoded(keptQuery(url, keptParameters)) + decoded(route), EVENT_LIMITS.page);
}

/** The URL without its page: the origin, UTM parameters and the name of a click id. */
export function linkOf(url: URL): string {
  // The URL parser sets no limit to a host's length, though DNS does.
  const origin = url.origin.length <= 300 ? url.origin : `${url.protocol}//invalid`;
  if (!url.search) return origin;
  const names = [...new Set(url.searchParams.keys())];
  const utm = names.filter((name) => name.startsWith('utm_') && name.length <= 40);
  const reportedFirst = new Set([...REPORTED_UTM.filter((name) => utm.includes(name)), ...utm]);

  const kept = new URLSearchParams();
  for (const name of [...reportedFirst].slice(0, MAX_UTM_PARAMETERS)) {
    kept.set(name, shorten(url.searchParams.get(name) ?? '', EVENT_LIMITS.parameter));
  }
  for (const name of names) if (CLICK_IDS.has(name)) kept.set(name, '');
  return kept.size ? `${origin}?${kept.toString()}` : origin;
}

export function referrerOf(url: URL): string | undefined {
  if (!url.hostname) return undefined;
  const origin = `${url.protocol}//${url.host}`;
  return origin.length <= 300 ? (origin + url.pathname).slice(0, EVENT_LIMITS.referrer) : undefined;
}
