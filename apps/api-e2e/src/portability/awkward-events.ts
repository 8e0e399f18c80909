import fc from 'fast-check';

const DAY_MS = 86_400_000;

/** Texts that a URL parser, a CSV reader or a spreadsheet would each like to change. */
const text = fc
  .array(
    fc.oneof(
      fc.constantFrom(...'=+-@\'"\t\r\n,; %/?#&\\.'),
      fc.constantFrom('%2F', '%2f', '%25', '%E0%', '..', 'é', '😀', 'Ü', '\r\n', "''", 'a', 'b', 'shop'),
      fc.string({ unit: 'grapheme', maxLength: 3 }),
    ),
    { maxLength: 6 },
  )
  .map((parts) => parts.join(''));
const long = fc.tuple(text, fc.integer({ min: 0, max: 700 })).map(([part, times]) => `${part} x`.repeat(times));
const anyText = fc.oneof({ weight: 12, arbitrary: text }, long);
const label = anyText.map((value) => `${value}x`);
const maybe = <Value>(arbitrary: fc.Arbitrary<Value>) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const inUrl = fc.tuple(text, fc.boolean()).map(([value, isEscaped]) => (isEscaped ? encodeURIComponent(value) : value));

const parameter = fc.constantFrom('q', 'tab', 'utm_source', 'utm_medium', 'utm_campaign', 'gclid', 'token');
const url = fc
  .tuple(fc.oneof(inUrl, long), fc.array(fc.tuple(parameter, inUrl), { maxLength: 3 }), maybe(inUrl))
  .map(([path, query, route]) => {
    const search = query.map(([name, value]) => `${name}=${value}`).join('&');
    return `https://example.com/${path}${search && `?${search}`}${route === undefined ? '' : `#/${route}`}`;
  });

const time = maybe(fc.oneof(fc.integer({ min: 0, max: 9000 }), fc.double({ min: 0, max: 9000, noNaN: true })));
const phase = fc.integer({ min: 0, max: 2000 });
const body = fc.oneof(
  { weight: 4, arbitrary: fc.constant({ type: 'pageview' }) },
  fc.constant({ type: 'leave' }),
  fc.record({
    type: fc.constant('performance'),
    ...{ loadTime: time, ttfb: time, fcp: time, lcp: time, inp: time },
    cls: maybe(fc.integer({ min: 0, max: 3000 }).map((value) => value / 1000)),
    attribution: maybe(
      fc.record({
        lcpElement: maybe(label),
        lcpPhases: maybe(fc.record({ ttfb: phase, loadDelay: phase, loadDuration: phase, renderDelay: phase })),
      }),
    ),
  }),
  fc.record({ type: fc.constant('error'), message: anyText, stack: maybe(label), release: maybe(label) }),
  fc.record({
    type: fc.constant('custom'),
    name: label,
    props: maybe(fc.dictionary(text, fc.oneof(anyText, fc.integer(), fc.boolean(), fc.constant(null)), { maxKeys: 3 })),
  }),
);

const circumstances = fc.record({
  visitor: fc.integer({ min: 1, max: 25 }).map(String),
  day: fc.integer({ min: 0, max: 7 }),
  ms: fc.integer({ min: 0, max: 3 * 3_600_000 }),
  url,
  referrer: maybe(
    fc.oneof(
      fc.constantFrom('https://www.google.com/', 'android-app://com.slack', 'https://example.com/a'),
      inUrl.map((path) => `https://news.example.org/${path}`),
    ),
  ),
  country: maybe(fc.constantFrom('DE', 'NA', 'US')),
  browser: maybe(fc.oneof(fc.constant('Firefox'), label)),
  os: maybe(fc.constantFrom('Linux', 'iOS')),
  device: maybe(fc.constantFrom('desktop', 'mobile')),
});

/** Events of every type, over eight days from `first` on. The same seed gives the same events. */
export function awkwardEvents(seed: number, count: number, first: string) {
  return fc
    .sample(fc.tuple(circumstances, body), { seed, numRuns: count })
    .map(([{ day, ms, ...rest }, body], index) => ({
      id: `${seed}-${index}`,
      at: new Date(Date.parse(first) + day * DAY_MS + ms).toISOString(),
      ...rest,
      ...body,
    }));
}
