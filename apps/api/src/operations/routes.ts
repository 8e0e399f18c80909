import type { StorageProbe } from '@tidemark/health';
import { Router } from 'express';
import type { Settings } from '../settings';
import { healthRoute } from './health-route';
import type { Measured } from './metrics-route';

/** What load balancers and monitoring ask for. */
export async function operationRoutes(
  measured: Measured,
  probe: StorageProbe,
  { metricsToken }: Settings,
): Promise<Router> {
  const router = Router()
    .get('/healthz', healthRoute(probe))
    .get('/livez', (_, response) => void response.set('Cache-Control', 'no-store').json({ status: 'ok' }));
  if (metricsToken)
    return router.get('/metrics', (await import('./metrics-route')).metricsRoute(measured, metricsToken));
  return router.get('/metrics', (_, response) => {
    response.status(404).json({ error: 'Metrics are off. Set METRICS_TOKEN to turn them on.' });
  });
}
