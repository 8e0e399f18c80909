import { toDayNumber } from '@tidemark/dto';
import {
  DIMENSIONS,
  type Dimension,
  type FigureName,
  type Ranking,
  type StoreQuery,
  type StoreScope,
} from '@tidemark/query';
import fc from 'fast-check';
import { EVENT_NAMES, FIRST_DAY, instant, LAST_DAY, PAGES } from './random-events';

const optional = <Value>(values: fc.Arbitrary<Value>, oneIn = 3) =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, values);

const VALUES: Partial<Record<Dimension, string[]>> = {
  PAGE: [...PAGES, 'TEA'],
  ENTRY_PAGE: PAGES,
  EXIT_PAGE: PAGES,
  HOSTNAME: ['example.com', 'shop.example.com'],
  REFERRER: ['duckduckgo.com'],
  UTM_CONTENT: ['Top'],
  UTM_TERM: ['green tea'],
  COUNTRY: ['DE', 'CL'],
  DEVICE: ['mobile'],
};

const filter = fc.constantFrom(...(Object.keys(VALUES) as Dimension[])).chain((dimension) =>
  fc.record({
    dimension: fc.constant(dimension),
    operator: fc.constantFrom('IS', 'IS', 'IS_NOT', 'CONTAINS', 'NOT_CONTAINS'),
    values: fc.array(fc.constantFrom(...VALUES[dimension]!, ...VALUES[dimension]!, null, 'absent'), {
      minLength: 1,
      maxLength: 2,
    }),
  }),
);

const step = fc.oneof(
  fc.record({ page: fc.constantFrom(...PAGES, '/tea*', '*') }),
  fc.record({ event: fc.constantFrom(...EVENT_NAMES, 'Absent') }),
);

const range = fc.constantFrom(
  { start: toDayNumber('2026-08-01'), end: toDayNumber('2026-09-30') },
  { start: FIRST_DAY, end: LAST_DAY },
  { start: FIRST_DAY + 1, end: LAST_DAY - 1 },
);

export type TestScope = Omit<StoreScope, 'siteId' | 'timezone'>;

const scope: fc.Arbitrary<TestScope> = fc
  .record({
    range,
    filters: fc.array(filter, { maxLength: 2 }),
    goal: optional(fc.record({ anyOf: fc.array(step, { maxLength: 2 }), keeps: fc.boolean() }), 5),
    since: optional(instant, 8),
    until: optional(instant, 4),
  })
  .map(({ range: days, goal, ...rest }) => ({ ...days, ...rest, goals: goal ? [goal] : [] }));

const rankedBy = (...figures: FigureName[]): fc.Arbitrary<Ranking> =>
  fc.record({
    by: fc.constantFrom(...figures),
    ascending: fc.boolean(),
    atLeast: optional(fc.tuple(fc.constant(figures[0]), fc.nat(12)), 4),
    search: optional(fc.constantFrom('TEA', 'e', '2'), 5),
    among: optional(just(['/', '/tea', 'DE', 'Brew', '1.0', null]), 6),
    withoutUnknown: fc.boolean(),
    limit: fc.constantFrom(2, 100, 100),
    offset: fc.constantFrom(0, 0, 1),
  });

const METRICS = ['traffic', 'conversions', 'errors', 'events', 'samples', 'lcp', 'cls', 'lcpPhases'];
const dimension = fc.constantFrom(...DIMENSIONS);
const just = fc.constant;
const onlyEvent = fc.record({ field: just('eventName'), value: fc.constantFrom(...EVENT_NAMES) });
const landing = fc.constantFrom(
  { landing: 'hasError' },
  { landing: 'errorGroup' },
  { landing: 'rating', measure: 'lcp' },
);

/** One query of each kind, and more of those that vary most. */
const queries = fc.tuple(
  fc.record({ kind: just('totals'), metrics: just(METRICS), goal: step }),
  fc.record({ kind: just('totals'), metrics: just(['events']), only: onlyEvent }),
  fc.record({
    kind: just('series'),
    metrics: just(METRICS),
    goal: step,
    interval: fc.constantFrom('DAY', 'WEEK', 'MONTH'),
  }),
  fc.record({ kind: just('series'), metrics: just(['traffic', 'errors']), interval: just('HOUR') }),
  fc.record({
    kind: just('breakdown'),
    metrics: just(METRICS),
    goal: step,
    by: dimension,
    ranking: rankedBy(['traffic', 'sessions'], ['traffic', 'avgDuration'], ['conversions', 'rate']),
  }),
  fc.record({
    kind: just('breakdown'),
    metrics: just(['lcp', 'inp']),
    by: fc.oneof(dimension, just('lcpElement')),
    ranking: rankedBy(['lcp', 'count'], ['lcp', 'slow'], ['lcp', 'mean']),
  }),
  fc.record({
    kind: just('breakdown'),
    metrics: just(['errors']),
    by: fc.constantFrom('errorGroup', 'release', 'HOSTNAME'),
    ranking: rankedBy(['errors', 'occurrences'], ['errors', 'lastSeen']),
  }),
  fc.record({
    kind: just('breakdown'),
    metrics: just(['events']),
    only: optional(onlyEvent),
    by: fc.constantFrom('eventName', { property: 'cups' }, { property: 'leaf' }, { property: 'absent' }),
    ranking: rankedBy(['events', 'occurrences']),
  }),
  fc.record({
    kind: just('groups'),
    metrics: just(['conversions']),
    goal: step,
    by: fc.tuple(just('ENTRY_PAGE'), just('DEVICE'), landing),
  }),
  fc.record({
    kind: just('groups'),
    metrics: just(['traffic', 'lcp']),
    by: fc.tuple(dimension, fc.constantFrom({ interval: 'DAY' }, { interval: 'HOUR' })),
  }),
  fc.record({
    kind: just('breakdown'),
    metrics: just(['traffic', 'lcp']),
    detail: just('counts'),
    by: dimension,
    ranking: rankedBy(['traffic', 'visitors']),
  }),
  fc.record({
    kind: just('series'),
    metrics: just(['traffic', 'lcp']),
    detail: fc.constantFrom('counts', 'means'),
    interval: just('DAY'),
  }),
  fc.record({ kind: just('funnel'), steps: fc.array(step, { minLength: 1, maxLength: 4 }) }),
  fc.record({ kind: just('paths'), page: fc.constantFrom(...PAGES, '/tea*'), limit: fc.constantFrom(2, 20) }),
  fc.record({ kind: just('properties'), event: fc.constantFrom(...EVENT_NAMES), limit: fc.constantFrom(1, 20) }),
  fc.record({ kind: just('sessions'), limit: fc.nat(4) }),
) as unknown as fc.Arbitrary<StoreQuery[]>;

export interface TestBatch {
  scope: TestScope;
  queries: StoreQuery[];
}

/** Some have a single query, since what a store reads and how it plans depends on what is asked together. */
export function randomBatches(seed: number, count: number): TestBatch[] {
  const some = fc.oneof(
    queries,
    queries.chain((all) => fc.subarray(all, { minLength: 1, maxLength: 2 })),
  );
  return fc.sample(fc.noBias(fc.record({ scope, queries: some })), { seed, numRuns: count });
}
