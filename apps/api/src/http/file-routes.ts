import type { Services } from '@tidemark/graphql';
import { Router } from 'express';
import type { Settings } from '../settings';
import type { Workers } from '../work/workers';
import { exportRoute } from './export-route';
import { uploadRoute } from './upload-route';

/** Files of events are too large for GraphQL, and go in and out as streams. */
export function fileRoutes(services: Services, workers: Workers, { countryFile }: Settings): Router {
  return Router()
    .get('/api/export', exportRoute(services, workers))
    .post('/api/import', uploadRoute(services, workers, countryFile));
}
