import { InputError } from '@tidemark/dto';

/** Such a path needs no escaping in a page, a cookie or a proxy's configuration. */
const PLAIN_PATH = /^(\/[\w.~-]+)*$/;
/** A proxy may or may not strip the path, so a request for one of these could mean either of two routes. */
const OWN_SEGMENT = /^\/(api|collect|explorer|graphql|healthz|livez|media|metrics|share|sourcemaps)(?=\/|$)/i;

/** The path that Tidemark is served under, such as `/stats`. It is empty at the root. */
export const basePathOf = (publicUrl: string | undefined): string =>
  publicUrl ? new URL(publicUrl).pathname.replace(/\/$/, '') : '';

/** Returns the URL without a final slash. */
export function parsePublicUrl(text: string): string {
  const url = /^https?:\/\/[^*]+$/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || url.href !== url.origin + url.pathname) {
    throw new InputError(
      'PUBLIC_URL must be an http or https URL with no user, query or fragment, such as https://stats.example.com or https://example.com/stats.',
    );
  }
  const path = basePathOf(url.href);
  if (!PLAIN_PATH.test(path))
    throw new InputError("PUBLIC_URL's path may hold only letters, digits and -._~ between its slashes.");
  const [taken] = OWN_SEGMENT.exec(path) ?? [];
  if (taken) throw new InputError(`PUBLIC_URL needs another path, such as /stats: Tidemark uses ${taken} itself.`);
  return url.origin + path;
}
