import type { Call } from './globals';
import { guard, explain } from './guard';
import { start } from './start';

export interface TrackerOptions {
  /** The site's domain, as it was added to Tidemark. */
  site: string;
  /** The collector's URL, such as `https://stats.example.com/collect`. */
  endpoint: string;
  /** The version of the site, sent with each error. */
  release?: string;
  /** Count a change of the query alone as a pageview. */
  query?: boolean;
  /** Count a change of the fragment alone as a pageview. */
  hash?: boolean;
  /** Track clicks on links to other hosts. */
  outbound?: boolean;
  /** Track clicks on links to files. */
  downloads?: boolean;
  /** Honour Do Not Track and Global Privacy Control. */
  dnt?: boolean;
  /** Measure Web Vitals. True by default. */
  vitals?: boolean;
  /** Tell the console why an event is not sent, and what the collector answers. */
  debug?: boolean;
}

export type EventProps = Record<string, string | number | boolean | null | undefined>;

const inBrowser = typeof document !== 'undefined';

function call(...[method, subject, props]: Call): void {
  if (!inBrowser) return;
  const tidemark = (window.tidemark ??= {});
  if (tidemark.sample) tidemark[method]?.(subject, props);
  else (tidemark.q ??= []).push([method, subject, props]);
}

/** Starts tracking. A second call does nothing, and so does a call on a server. */
export function init(options: TrackerOptions): void {
  if (!inBrowser) return;
  guard(start)({ ...options }, () => {
    if (options.vitals !== false) import('./vitals').then(({ measureVitals }) => measureVitals()).catch(explain);
  });
}

/** Records a custom event. Calls before `init` wait for it. */
export function track(name: string, props?: EventProps): void {
  call('track', name, props);
}

/** Reports an error that the app has caught itself. */
export function captureError(error: unknown): void {
  call('captureError', error);
}
