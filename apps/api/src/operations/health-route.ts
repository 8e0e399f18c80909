import type { Database } from '@tidemark/database';
import type { RequestHandler } from 'express';
import { within } from '../http/within';

const MAX_WAIT_MS = 3000;

export function healthRoute(database: Database): RequestHandler {
  return async (_, response) => {
    response.set('Cache-Control', 'no-store');
    try {
      const probe = database.read((tx) => tx.all('SELECT id FROM sites LIMIT 1'));
      await within(MAX_WAIT_MS, probe, () => new Error('The database is silent.'));
      response.json({ status: 'ok' });
    } catch {
      response.status(503).json({ status: 'unavailable', error: 'The database is not available.' });
    }
  };
}
