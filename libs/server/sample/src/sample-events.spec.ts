import { DAY_MS, EVENT_LIMITS, EVENT_TYPES } from '@tidemark/dto';
import fc from 'fast-check';
import { sampleEvents } from './sample-events';
import { SAMPLE_SITE } from './site';

const NOW = Date.parse('2026-06-17T14:21:09Z');
const events: any[] = [...sampleEvents({ now: NOW })];
const pageviews = events.filter((event) => event.type === 'pageview');

const dayOf = (event: any) => event.at.slice(0, 10);
const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)]!;

function groupBy(items: any[], keyOf: (item: any) => unknown) {
  const groups = new Map<any, any[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}
const sizes = (groups: Map<any, any[]>) => [...groups.values()].map((group) => group.length);

it('makes 13 months of about 300,000 events of every type, in order, with ids of their own', () => {
  expect(Math.abs(events.length - 300_000)).toBeLessThan(30_000);
  expect([dayOf(events[0]), dayOf(events.at(-1))]).toEqual(['2025-05-17', '2026-06-17']);
  expect(new Set(events.map((event) => event.type))).toEqual(new Set(EVENT_TYPES));
  expect(events.every((event, index) => index === 0 || events[index - 1].at <= event.at)).toBe(true);
  expect(new Set(events.map((event) => event.id)).size).toBe(events.length);
  expect(events.every(({ id, url }) => id.length <= EVENT_LIMITS.id && url.includes(SAMPLE_SITE.domain))).toBe(true);
});

it('ends now, with visitors in the last five minutes', () => {
  const nows = fc.oneof(fc.integer({ min: 1.7e12, max: 2.5e12 }), fc.constant(Date.parse('2026-06-17')));
  fc.assert(
    fc.property(nows, (now) => {
      const recent = [...sampleEvents({ now, days: 2, pageviewsPerDay: 20 })];
      expect(Date.parse(recent.at(-1)!.at)).toBeLessThanOrEqual(now);
      expect(Date.parse(recent.findLast((event) => event.type === 'pageview')!.at)).toBeGreaterThan(now - 300_000);
    }),
    { seed: 1 },
  );
});

it.each([60_000, 3 * 3_600_000, 9 * DAY_MS])('only adds the time since when it is run %i ms later', (delay) => {
  const before = new Map(events.map((event) => [event.id, JSON.stringify(event)]));
  const later = groupBy([...sampleEvents({ now: NOW + delay, days: 14 })], (event) => Date.parse(event.at) > NOW);
  expect(later.get(false)!.length).toBeGreaterThan(3000);
  expect(later.get(false)!.filter((event) => before.get(event.id) !== JSON.stringify(event))).toEqual([]);
  expect(later.get(true)!.filter((event) => before.has(event.id))).toEqual([]);
});

it('follows the seed and the size asked for', () => {
  const make = (seed: number) =>
    [...sampleEvents({ now: NOW, days: 8, pageviewsPerDay: 150, seed })].filter((event) => event.type === 'pageview');
  const perDay = percentile(sizes(groupBy(make(2), dayOf)), 0.5);
  expect(Math.abs(perDay / 150 - 1)).toBeLessThan(0.25);
  expect(make(2)[0]!.at).not.toBe(make(3)[0]!.at);
});

it('has a daily and a weekly rhythm, and grows', () => {
  const hours = groupBy(pageviews, (event) => new Date(event.at).getUTCHours());
  expect(hours.get(15)!.length).toBeGreaterThan(2 * hours.get(2)!.length);
  const weekdays = groupBy(pageviews, (event) => new Date(event.at).getUTCDay());
  expect(weekdays.get(1)!.length).toBeGreaterThan(1.5 * weekdays.get(0)!.length);
  const days = sizes(groupBy(pageviews, dayOf));
  expect(percentile(days.slice(-56), 0.5)).toBeGreaterThan(1.7 * percentile(days.slice(0, 56), 0.5));
});

it('has a spike, slow days and a buggy release in any 30 days, and a whole slow week in the year', () => {
  const days = [...groupBy(events, dayOf).values()].slice(0, -1).map((group) => ({
    visitors: new Set(group.map((event) => event.visitor)).size,
    errors: group.filter((event) => event.type === 'error').length,
    lcp: percentile(
      group.flatMap((event) => event.lcp ?? []),
      0.75,
    ),
  }));
  for (let start = 0; start + 30 <= days.length; start++) {
    const month = (figure: 'visitors' | 'errors' | 'lcp') => days.slice(start, start + 30).map((day) => day[figure]);
    expect(Math.max(...month('visitors'))).toBeGreaterThan(1.5 * percentile(month('visitors'), 0.5));
    expect(Math.max(...month('errors'))).toBeGreaterThan(4 * percentile(month('errors'), 0.5));
    expect(Math.max(...month('lcp'))).toBeGreaterThan(3000);
    expect(percentile(month('lcp'), 0.5)).toBeLessThan(2500);
  }
  expect(days.map((day) => (day.lcp > 3000 ? 'slow' : 'fast')).join('')).toContain('slow'.repeat(7));
});

it('ties an error to the releases that brought it', () => {
  const errors = events.filter((event) => event.type === 'error');
  const releases = (some: any[]) => new Set(some.map((event) => event.release)).size;
  const regression = errors.filter((event) => event.message.includes("reading 'currency'"));
  expect(regression.length).toBeGreaterThan(100);
  expect(releases(regression)).toBeLessThan(releases(errors) / 10);
  expect(errors.every((event) => /\.js:\d+:\d+/.test(event.stack))).toBe(true);
});

it('loses more visitors on a slow landing than on a fast one of the same page', () => {
  const visits = [...groupBy(events, (event) => event.visitor).values()].filter(([{ url }]) =>
    url.endsWith('example/'),
  );
  const bounceRate = (isKept: (lcp: number) => boolean) =>
    mean(
      visits
        .filter((visit) => isKept(visit.find((event) => event.lcp && event.url === visit[0].url)?.lcp))
        .map((visit) => Number(visit.filter((event) => event.type === 'pageview').length === 1)),
    );
  expect(bounceRate((lcp) => lcp > 4000)).toBeGreaterThan(bounceRate((lcp) => lcp <= 2500) + 0.15);
});

it('has timings that follow each other, and LCP phases that add up', () => {
  const odd = events.filter(({ type, ttfb, fcp, lcp, loadTime, attribution }) => {
    if (type !== 'performance') return false;
    const phases = Object.values<number>(attribution.lcpPhases).reduce((sum, phase) => sum + phase);
    return !(0 < ttfb && ttfb <= fcp && fcp <= lcp && lcp <= loadTime && phases === lcp);
  });
  expect(odd).toEqual([]);
});

it('has fewer purchases than sign-ups', () => {
  const named = groupBy(events, (event) => event.name);
  expect(named.get('Purchase')!.length).toBeGreaterThan(100);
  expect(named.get('Sign up')!.length).toBeGreaterThan(2 * named.get('Purchase')!.length);
});
