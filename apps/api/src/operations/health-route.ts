import type { StorageProbe } from '@tidemark/health';
import type { RequestHandler } from 'express';

/** Anyone may ask, so the cause is left to Status and `tidemark doctor`. */
export function healthRoute(probe: StorageProbe): RequestHandler {
  return async (_, response) => {
    response.set('Cache-Control', 'no-store');
    if ((await probe.findProblem()) === undefined) response.json({ status: 'ok' });
    else response.status(503).json({ status: 'unavailable', error: 'The database is not available.' });
  };
}
