import type { IncomingMessage } from 'node:http';

/** Makes a request look the same to the routes, whether or not a proxy has stripped the base path from it. */
export function stripBasePath(request: IncomingMessage & { originalUrl?: string }, basePath: string): void {
  if (!basePath) return;
  const { url = '/' } = request;
  if (url.startsWith(basePath)) {
    const rest = url.slice(basePath.length);
    if (rest.startsWith('/')) request.url = rest;
    else if (rest === '' || rest.startsWith('?')) request.url = `/${rest}`;
  }
  // express-session ignores a request whose original URL is outside the cookie's path.
  request.originalUrl = basePath + (request.url ?? '/');
}
