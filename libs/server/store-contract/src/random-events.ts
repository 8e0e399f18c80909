import { Calendar } from '@tidemark/calendar';
import { type EventBody, MINUTE_MS, toDayNumber } from '@tidemark/dto';
import { digestId, type StoredEvent } from '@tidemark/events';
import fc from 'fast-check';

// The clocks here skip midnight on 6 September 2026. The events run from the end of August past that day.
export const TIMEZONE = 'America/Santiago';
export const FIRST_INSTANT = Date.parse('2026-08-30T22:00:00Z');
export const [FIRST_DAY, LAST_DAY] = [toDayNumber('2026-08-30'), toDayNumber('2026-09-07')];

export const PAGES = ['/', '/Tea', '/tea', '/tea/green', '/tea ', '/tée'];
export const EVENT_NAMES = ['Brew', 'Pour'];
const LINKS = [
  'https://example.com',
  'https://www.example.com:8443?utm_source=Letter&utm_medium=email&utm_content=Top',
  'https://shop.example.com?utm_campaign=Spring&utm_term=green+tea',
];

const time = fc.option(
  fc.oneof(
    fc.constantFrom(0, 200, 2500, 4000),
    fc.nat(9000).map((ms) => ms / 2),
  ),
  { nil: undefined, freq: 3 },
);
const phases = fc.record({
  ttfb: fc.nat(900),
  loadDelay: fc.nat(900),
  loadDuration: fc.nat(900),
  renderDelay: fc.nat(900),
});

const body: fc.Arbitrary<EventBody> = fc.oneof(
  { weight: 8, arbitrary: fc.constant({ type: 'pageview' as const }) },
  fc.constant({ type: 'leave' as const }),
  {
    weight: 4,
    arbitrary: fc.record({
      type: fc.constant('performance' as const),
      lcp: time,
      inp: time,
      cls: fc.constantFrom(undefined, 0, 0.003, 0.1, 0.3, 42),
      attribution: fc.record(
        { lcpElement: fc.constantFrom('img.hero', 'h1'), lcpPhases: phases },
        { requiredKeys: [] },
      ),
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      type: fc.constant('error' as const),
      message: fc.constantFrom('Out of tea', 'No such kettle', 'Too hot'),
      release: fc.constantFrom(undefined, '1.0', '1.1'),
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      type: fc.constant('custom' as const),
      name: fc.constantFrom(...EVENT_NAMES),
      props: fc.constantFrom(
        undefined,
        { cups: 2, leaf: 'Green' },
        { cups: '2', milk: true },
        { cups: -0.5, leaf: null },
      ),
    }),
  },
);

/** Steps of ten minutes give equal instants, and gaps of exactly half an hour. */
export const instant = fc
  .tuple(fc.constantFrom(0, 1, 2, 6, 7), fc.nat(48), fc.constantFrom(0, 0, 0, 1))
  .map(([day, step, ms]) => FIRST_INSTANT + (day * 144 + step) * 10 * MINUTE_MS + ms);

interface Options {
  seed: number;
  count: number;
  visitors?: number;
  at?: fc.Arbitrary<number>;
}

export function randomEvents({ seed, count, visitors = 8, at = instant }: Options): StoredEvent[] {
  const draft = fc.record({
    at,
    visitor: fc.nat(visitors - 1).map((number) => (number - 2) * 2 ** 40 + 7),
    page: fc.constantFrom(...PAGES),
    link: fc.constantFrom(...LINKS),
    referrer: fc.constantFrom(undefined, 'https://duckduckgo.com/', 'https://www.example.com/'),
    client: fc.constantFrom(
      {},
      { country: 'CL', browser: 'Firefox', os: 'Linux' },
      { country: 'DE', device: 'mobile' },
    ),
    body,
  });
  return fc.sample(fc.noBias(draft), { seed, numRuns: count }).map((event, id) => ({
    ...event,
    ...digestId(`${seed} ${id}`),
    day: Calendar.of(TIMEZONE).dayOf(event.at),
  }));
}
