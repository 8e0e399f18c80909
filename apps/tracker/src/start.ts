import { track, watchClicks } from './custom-events';
import { captureError, watchErrors } from './errors';
import type { Tidemark } from './globals';
import { loadedUrl, watchPages } from './pageviews';
import { record, watchLeaving } from './record';
import { configure, type Settings } from './settings';

/** Starts the tracker and calls `loadVitals`, unless the page already has a tracker. */
export const start = (settings: Settings, loadVitals: () => void): void => {
  const stub = window.tidemark;
  if (stub?.sample) return;
  configure(settings);
  const tidemark = { track, captureError, sample: (body) => record(body, loadedUrl) } satisfies Tidemark;
  window.tidemark = tidemark;
  watchErrors();
  watchLeaving();
  watchClicks();
  watchPages();
  for (const [method, subject, props] of stub?.q ?? []) tidemark[method](subject, props);
  loadVitals();
};
