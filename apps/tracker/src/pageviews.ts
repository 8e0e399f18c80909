import { forgetErrors } from './errors';
import { explain, guard, listen } from './guard';
import { cut, MAX_URL } from './limits';
import { record } from './record';
import { isOn, settings } from './settings';

let currentPage: string | undefined;
/** The URL of the first pageview. */
export let loadedUrl: string | undefined;

const view = guard((): void => {
  const page =
    location.pathname + (isOn(settings.query) ? location.search : '') + (isOn(settings.hash) ? location.hash : '');
  if (page === currentPage || document.prerendering) {
    explain(document.prerendering ? 'prerendering' : 'same page');
    return;
  }
  currentPage = page;
  forgetErrors();
  record({ type: 'pageview', referrer: (!loadedUrl && cut(document.referrer, MAX_URL)) || undefined });
  loadedUrl ||= location.href;
});

export const watchPages = (): void => {
  for (const method of ['pushState', 'replaceState'] as const) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is applied to `history` below
    const original = history[method];
    history[method] = (...args) => {
      original.apply(history, args);
      view();
    };
  }
  // Also fires for a link to a fragment.
  listen('popstate', view);
  listen('prerenderingchange', view, true);
  listen('pageshow', (event) => {
    if (event.persisted) {
      currentPage = '';
      view();
    }
  });
  view();
};
