import { LCP_PHASES, type Measure, type Rating, type Step, THRESHOLDS } from '@tidemark/dto';
import type { MetricName } from '@tidemark/query';
import { countedVisits, reaches } from './filters';
import type { Event, Visit } from './sessions';

export const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
export const mean = (values: number[]): number | null => (values.length ? sum(values) / values.length : null);
export const percent = (part: number, whole: number): number | null => (whole ? (100 * part) / whole : null);

const ofType = (events: Event[], type: string) => events.filter(({ body }) => body.type === type);
const visitsWithViews = (events: Event[]) =>
  [...new Set(events.map(({ visit }) => visit))].filter(({ views }) => views.length);
const visitorsOf = (visits: Visit[]) => new Set(visits.map(({ visitorDay }) => visitorDay)).size;
const bouncesOf = (visits: Visit[]) => visits.filter(({ views }) => views.length === 1).length;

export const measureOf = ({ body }: Event, measure: Measure) =>
  body.type === 'performance' ? body[measure] : undefined;

export function ratingOf(value: number, measure: Measure): Rating {
  return value <= THRESHOLDS[measure].good ? 'GOOD' : value <= THRESHOLDS[measure].poor ? 'NEEDS_IMPROVEMENT' : 'POOR';
}

function distribution(events: Event[], measure: Measure) {
  const values = events.flatMap((event) => measureOf(event, measure) ?? []).sort((a, b) => a - b);
  const [p50, p75, p95] = [50, 75, 95].map((rank) => values[Math.ceil((rank * values.length) / 100) - 1] ?? null);
  const rated = (rating: Rating) => values.filter((value) => ratingOf(value, measure) === rating).length;
  return {
    ...{ count: values.length, mean: mean(values), p50, p75, p95 },
    ...{ good: rated('GOOD'), needsImprovement: rated('NEEDS_IMPROVEMENT'), poor: rated('POOR') },
    slow: values.length - rated('GOOD'),
    rating: p75 === null ? null : ratingOf(p75, measure),
  };
}

export function figuresOf(events: Event[], metric: MetricName, goal: Step | undefined): Record<string, unknown> {
  const visits = countedVisits(events);
  const [errors, customs] = [ofType(events, 'error'), ofType(events, 'custom')];
  switch (metric) {
    case 'traffic':
      return {
        visitors: visitorsOf(visits),
        sessions: visits.length,
        pageviews: ofType(events, 'pageview').length,
        bounceRate: percent(bouncesOf(visits), visits.length),
        avgDuration: mean(visits.map(({ events: own }) => (own.at(-1)!.at - own[0].at) / 1000)),
        avgPages: mean(visits.map(({ views }) => views.length)),
      };
    case 'conversions': {
      const conversions = visits.filter((visit) => goal && reaches(visit, goal)).length;
      return {
        sessions: visits.length,
        conversions,
        rate: percent(conversions, visits.length),
        bounces: bouncesOf(visits),
      };
    }
    case 'errors': {
      const times = errors.map(({ at }) => at).sort((a, b) => a - b);
      const seen = { firstSeen: times[0] ?? null, lastSeen: times.at(-1) ?? null };
      return { occurrences: errors.length, sessions: visitsWithViews(errors).length, ...seen };
    }
    case 'events':
      return {
        occurrences: customs.length,
        sessions: visitsWithViews(customs).length,
        visitors: visitorsOf(visitsWithViews(customs)),
      };
    case 'samples':
      return { count: ofType(events, 'performance').length };
    case 'lcpPhases': {
      const all = events.flatMap(({ body }) => (body.type === 'performance' && body.attribution?.lcpPhases) || []);
      return {
        samples: all.length,
        ...Object.fromEntries(LCP_PHASES.map((phase) => [phase, mean(all.map((one) => one[phase])) ?? 0])),
      };
    }
    default:
      return distribution(events, metric);
  }
}
