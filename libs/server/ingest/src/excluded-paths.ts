import { matchesPattern, type SiteSettings } from '@tidemark/dto';
import { pageOf } from './clean-url';

/** The first of a site's excluded paths that covers this page. */
export function patternExcluding(url: URL, settings: SiteSettings): string | undefined {
  if (settings.excludedPaths.length === 0) return undefined;
  const page = pageOf(url, settings);
  // A kept parameter must not carry a page out of its exclusion.
  const [path = page] = page.split(/[?#]/);
  return settings.excludedPaths.find((excluded) => matchesPattern(excluded, page) || matchesPattern(excluded, path));
}
