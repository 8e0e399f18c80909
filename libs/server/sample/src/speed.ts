import type { EventBody, LcpPhases } from '@tidemark/dto';
import type { Person } from './audience';
import type { Random } from './random';
import type { Page } from './site';

export type Timings = Extract<EventBody, { type: 'performance' }> & { lcp: number; loadTime: number };

const CHROMIUM = new Set(['Chrome', 'Edge', 'Opera', 'Samsung Internet']);

export function measureLoad(
  random: Random,
  page: Page,
  person: Person,
  load: { slowdown: number; isCached: boolean },
): Timings {
  const { network, processor, traits } = person;
  const wait = (median: number): number => Math.round(random.around(median, 0.35));
  const transfer = network * page.heft * (load.isCached ? 0.6 : 1);
  const lcpPhases: LcpPhases = {
    ttfb: wait(page.ttfb * (network + load.slowdown * 1.5 - 1.5)),
    loadDelay: page.download && wait(150 * transfer),
    loadDuration: wait(page.download * transfer),
    renderDelay: wait(200 * processor + (page.download ? 0 : 330 * transfer)),
  };
  const { ttfb, loadDelay, loadDuration, renderDelay } = lcpPhases;
  const lcp = ttfb + loadDelay + loadDuration + renderDelay;
  // Browsers report INP in steps of 8 ms, and only after an interaction.
  const inp = random.chance(0.65) ? 8 * Math.ceil(random.around(page.inp * processor, 0.55) / 8) : undefined;
  const cls = CHROMIUM.has(traits.browser ?? '') && traits.os !== 'iOS' ? shift(random, page, person) : undefined;
  return {
    type: 'performance',
    ttfb,
    fcp: Math.min(lcp, ttfb + wait(420 * network)),
    lcp,
    loadTime: lcp + wait(480 * transfer),
    inp,
    cls,
    attribution: {
      lcpElement: page.elements.lcp,
      lcpPhases,
      inpElement: inp ? page.elements.inp : undefined,
      clsElement: cls ? page.elements.cls : undefined,
    },
  };
}

function shift(random: Random, page: Page, { traits }: Person): number {
  if (random.chance(0.3)) return 0;
  return Math.round(random.around(page.cls * (traits.device === 'mobile' ? 1.6 : 1), 0.6) * 10_000) / 10_000;
}
