import { refusalStatus } from '@tidemark/auth';
import { DatabaseUnavailableError } from '@tidemark/database';
import { createApi, DATABASE_AWAY, errorReference, type Services } from '@tidemark/graphql';
import cors from 'cors';
import express, { type ErrorRequestHandler, type Express, type RequestHandler, type Router } from 'express';
import helmet from 'helmet';
import type { Logger } from 'pino';
import { basePathOf } from '../public-url';
import type { Settings } from '../settings';
import { sourceMapRoute } from './source-map-route';
import { dashboardFiles, explorerFiles, trackerFiles } from './static-files';

const CONTENT_SECURITY_POLICY = {
  'default-src': ["'self'"],
  // Angular adds its components' styles as elements.
  'style-src': ["'self'", "'unsafe-inline'"],
  'img-src': ["'self'", 'data:', 'blob:'],
  // GraphiQL's styles carry their fonts.
  'font-src': ["'self'", 'data:'],
  'object-src': ["'none'"],
  'base-uri': ["'self'"],
  'form-action': ["'self'"],
  'frame-ancestors': ["'none'"],
};

/** Other origins get no CORS headers at all, so browsers keep their pages from calling. */
function crossOriginCalls(origins: string[]): RequestHandler {
  return cors({ origin: (origin = '', done) => done(null, origins.includes(origin)), credentials: true, maxAge: 600 });
}

function failureHandler(log: Logger): ErrorRequestHandler {
  return (error: Error & { status?: number; expose?: boolean }, _, response, next): void => {
    if (response.headersSent) return next(error);
    const refusal = refusalStatus(error);
    if (refusal) return void response.status(refusal).json({ error: error.message });
    if (error instanceof DatabaseUnavailableError) {
      return void response.status(503).set('Retry-After', '5').json({ error: DATABASE_AWAY });
    }
    const { status = 500 } = error;
    const told = error.expose ? error.message : 'The request is not valid.';
    response.status(status).json({ error: status < 500 ? told : errorReference(log, error, response).message });
  };
}

/** Every route but the collector's. */
export async function createApp(services: Services, settings: Settings, routes: Router[]): Promise<Express> {
  const isHttps = settings.publicUrl?.startsWith('https:') ?? false;
  const basePath = basePathOf(settings.publicUrl);
  const app = express().set('trust proxy', settings.trustsProxy ?? false);
  // The cookie must be Secure even if the proxy that ends TLS does not say so, or is not trusted.
  if (isHttps) Object.defineProperty(app.request, 'secure', { value: true });

  return app
    .use(
      helmet({
        contentSecurityPolicy: { useDefaults: false, directives: CONTENT_SECURITY_POLICY },
        // HSTS binds the whole host, which under a path is not Tidemark's.
        strictTransportSecurity: isHttps && !basePath && { includeSubDomains: false },
        xFrameOptions: { action: 'deny' },
      }),
    )
    .use(crossOriginCalls(settings.corsOrigins))
    .use(routes)
    .use(explorerFiles(basePath))
    .use('/graphql', await createApi(services))
    .put('/sourcemaps', sourceMapRoute(services))
    .use(trackerFiles(), dashboardFiles(basePath))
    .use((_, response) => void response.status(404).json({ error: 'There is nothing at this path.' }))
    .use(failureHandler(services.log));
}
