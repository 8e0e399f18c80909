import { gzipSync } from 'node:zlib';
import { InputError } from '@tidemark/dto';
import type { SourceMapUpload } from '@tidemark/error-workflow';

export interface Server {
  url: URL;
  token: string;
}

const TIMEOUT_MS = 120_000;
const PROBE_MS = 15_000;

/** Whether Tidemark's route is there, by its answer to an anonymous caller. Another program must not get the token. */
async function takesMaps(url: URL): Promise<boolean> {
  try {
    const response = await fetch(url, { method: 'PUT', redirect: 'manual', signal: AbortSignal.timeout(PROBE_MS) });
    return (await refusalOf(response)) === 'Sign in first.';
  } catch {
    return false;
  }
}

/** A URL's path is either the one that Tidemark is served under, or a page of a Tidemark at the root. */
async function routeAt({ origin, pathname }: URL): Promise<URL> {
  const atRoot = new URL(`${origin}/sourcemaps`);
  if (pathname === '/') return atRoot;
  const underPath = new URL(`${origin}${pathname.replace(/\/+$/, '')}/sourcemaps`);
  return !(await takesMaps(underPath)) && (await takesMaps(atRoot)) ? atRoot : underPath;
}

export async function serverAt(text: string, token = ''): Promise<Server> {
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || url.username) throw new InputError("--url must be the server's URL, such as https://stats.example.com.");
  if (/^[!-~]+$/.test(token.trim())) return { url: await routeAt(url), token: token.trim() };
  throw new InputError(
    "--url needs an analyst's or admin's API token in TIDEMARK_TOKEN. Make one on your account page.",
  );
}

async function refusalOf(response: Response): Promise<string> {
  const { error } = ((await response.json().catch(() => undefined)) ?? {}) as { error?: unknown };
  if (typeof error === 'string') return error;
  const location = response.headers.get('location');
  if (location) return `It redirects to ${location}. Give that server's URL to --url.`;
  if (response.status === 413) return 'A proxy in front of Tidemark limits uploads. Raise its limit for /sourcemaps.';
  return `It answered ${response.status}, and not as Tidemark does. Check --url.`;
}

export async function sendMap({ url, token }: Server, site: string, upload: SourceMapUpload): Promise<void> {
  const { release, script, content } = upload;
  const response = await fetch(`${url.href}?${String(new URLSearchParams({ site, release, script }))}`, {
    method: 'PUT',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json', 'content-encoding': 'gzip' },
    body: gzipSync(content),
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error: unknown) => {
    const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    throw new InputError(`Cannot reach ${url.origin}: ${message || String(code)}. Check --url, and try again.`);
  });
  if (response.status !== 204)
    throw new InputError(`${url.origin} did not take ${script}: ${await refusalOf(response)}`);
}
