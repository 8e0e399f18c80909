import type { EventBody } from '@tidemark/dto';
import { explain, guard, listen } from './guard';
import { cut, MAX_URL } from './limits';
import { flush, post } from './outbox';
import { isOn, settings } from './settings';

/** True from the page's last word on, when no timer can be counted on to fire. */
let hasLeft: boolean;

/** Guarded apart, since blocked storage throws and the visit should still count. */
const isExcluded = guard(() => localStorage.tidemark_ignore === 'true');

const reasonNotToSend = (): string | false | undefined =>
  (!settings.site && 'no data-site') ||
  (!/^http/.test(location.href) && 'not http(s)') ||
  (isExcluded() && 'tidemark_ignore') ||
  (isOn(settings.dnt) && (navigator.doNotTrack === '1' || navigator.globalPrivacyControl) && 'Do Not Track');

export const record = (body: EventBody & { referrer?: string }, url = location.href): void => {
  if (document.prerendering) {
    listen('prerenderingchange', () => record(body, url), true);
    return;
  }
  const reason = reasonNotToSend();
  if (reason) {
    explain(reason);
    return;
  }
  post({ ...body, id: crypto.getRandomValues(new Uint32Array(3)).join(), url: cut(url, MAX_URL) });
  if (hasLeft) queueMicrotask(flush);
};

export const watchLeaving = (): void => {
  // On the window and not capturing, so that the vitals sample is there to go in the same beacon.
  listen('visibilitychange', () => {
    hasLeft = document.hidden;
    if (hasLeft) {
      record({ type: 'leave' });
      flush(true);
    }
  });
  // A tab that is closed while hidden gets this event alone.
  listen('pagehide', () => flush(true));
};
