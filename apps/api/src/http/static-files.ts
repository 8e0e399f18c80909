import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { fileURLToPath } from 'node:url';
import { type RequestHandler, Router } from 'express';
import staticGzip from 'express-static-gzip';
import { ownFile } from '../package';

/** Builders put a hash of its content into such a name, so the file never changes. */
const HASHED_NAME = /-[A-Z0-9]{8}\.\w+(\.br|\.gz)?$/;
/** A program that mistakes a route or a file must not get a page and a 200. */
const NO_PAGE = /^\/api\/|\.(js|css|map|ico|png|svg|woff2|txt)$/;

function precompressed(folder: string, setHeaders: (response: ServerResponse, path: string) => void): RequestHandler {
  return staticGzip(fileURLToPath(ownFile(`dist/apps/${folder}`)), {
    enableBrotli: true,
    orderPreference: ['br'],
    index: false,
    serveStatic: { cacheControl: false, redirect: false, setHeaders },
  });
}

/** An app's page, with the addresses that start at the root moved under the base path. */
function indexPage(folder: string, basePath: string, cacheControl: string): RequestHandler {
  return async (_, response, next): Promise<void> => {
    // During development the dashboard has a server of its own, and may not be built.
    const html = await readFile(ownFile(`dist/apps/${folder}/index.html`), 'utf8').catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    });
    if (!html) next();
    else response.set('Cache-Control', cacheControl).send(html.replace(/(?<= (?:href|src)=")\//g, `${basePath}/`));
  };
}

export function trackerFiles(): RequestHandler {
  const files = precompressed('tracker', (response) => {
    response.setHeader('Cache-Control', 'public, max-age=3600, stale-while-revalidate=86400');
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.setHeader('Cross-Origin-Resource-Policy', 'cross-origin');
  });
  return Router().get(['/tracker.js', '/tracker-vitals.js'], files);
}

/** GraphiQL, for a browser that opens /graphql without a query. */
export function explorerFiles(basePath: string): RequestHandler {
  const files = precompressed('explorer', (response) => response.setHeader('Cache-Control', 'no-cache'));
  const wantsPage: RequestHandler = (request, _, next) =>
    'query' in request.query || request.accepts(['json', 'html']) !== 'html' ? next('route') : next();
  return Router()
    .use('/explorer', files)
    .get('/graphql', wantsPage, indexPage('explorer', basePath, 'no-store'));
}

export function dashboardFiles(basePath: string): RequestHandler {
  const files = precompressed('dashboard/browser', (response, path) => {
    response.setHeader('Cache-Control', HASHED_NAME.test(path) ? 'public, max-age=31536000, immutable' : 'no-cache');
  });
  const page = indexPage('dashboard/browser', basePath, 'no-cache');
  // The dashboard routes in the browser. Its paths hold domains, so a dot does not tell a page from a file.
  const wantsPage: RequestHandler = (request, _, next) =>
    !request.accepts('html') || NO_PAGE.test(request.path) ? next('route') : next();
  return Router().get('/index.html', page).use(files).get('/{*path}', wantsPage, page);
}
