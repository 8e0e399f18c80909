import type { Attribution, Measure } from '@tidemark/dto';
import { onCLS, onFCP, onINP, onLCP, onTTFB } from 'web-vitals/attribution';
import type { Tidemark } from './globals';
import { cut, MAX_ELEMENT } from './limits';

const milliseconds = (time: number): number => Math.max(Math.round(time), 0);
const element = (selector?: string): string | undefined => (selector ? cut(selector, MAX_ELEMENT) : undefined);

/** Undefined until the page has loaded. A prerendered page's clock starts when it is shown. */
function loadTime(): number | undefined {
  const [navigation] = performance.getEntriesByType('navigation');
  if (!navigation?.loadEventStart) return undefined;
  return milliseconds(navigation.loadEventStart - (navigation.activationStart ?? 0));
}

function measure(report: NonNullable<Tidemark['sample']>): void {
  const values: Partial<Record<Measure, number>> = {};
  const attribution: Attribution = {};
  // Each change, since the library's own last report may come after the sample has gone.
  const options = { reportAllChanges: true };

  onTTFB(({ value }) => (values.ttfb = milliseconds(value)));
  onFCP(({ value }) => (values.fcp = milliseconds(value)));
  onLCP(({ value, attribution: cause }) => {
    values.lcp = milliseconds(value);
    attribution.lcpElement = element(cause.target);
    // Rounding the ends of the phases, not their lengths, keeps their sum equal to the LCP.
    const endOf = (time: number): number => milliseconds(Math.min(time, value));
    const firstByte = endOf(cause.timeToFirstByte);
    const requested = endOf(cause.timeToFirstByte + cause.resourceLoadDelay);
    const loaded = Math.max(endOf(value - cause.elementRenderDelay), requested);
    attribution.lcpPhases = {
      ttfb: firstByte,
      loadDelay: requested - firstByte,
      loadDuration: loaded - requested,
      renderDelay: values.lcp - loaded,
    };
  }, options);
  onINP(({ value, attribution: cause }) => {
    values.inp = milliseconds(value);
    attribution.inpElement = element(cause.interactionTarget);
  }, options);
  onCLS(({ value, attribution: cause }) => {
    values.cls = Number(value.toFixed(4));
    attribution.clsElement = element(cause.largestShiftTarget);
  }, options);

  // On the document: after the library's listeners, which capture, and before the tracker's beacon.
  document.addEventListener('visibilitychange', function sendOnce() {
    if (!document.hidden) return;
    document.removeEventListener('visibilitychange', sendOnce);
    const sample = { ...values, loadTime: loadTime() };
    if (Object.values<number | undefined>(sample).some((value) => value !== undefined)) {
      report({ type: 'performance', ...sample, attribution });
    }
  });
}

/** Sends one sample, when the page is first hidden. */
export function measureVitals(): void {
  const { tidemark } = window;
  if (!tidemark?.sample || tidemark.measuring) return;
  tidemark.measuring = true;
  measure(tidemark.sample);
}
