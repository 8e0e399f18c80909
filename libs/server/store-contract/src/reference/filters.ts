import type { Filter, Step } from '@tidemark/dto';
import type { StoredEvent } from '@tidemark/events';
import type { StoreScope } from '@tidemark/query';
import { type Event, type Visit, visitsOf } from './sessions';

export function isStep({ body, page }: Event, step: Step): boolean {
  if (step.page === undefined) return body.type === 'custom' && body.name === step.event;
  return body.type === 'pageview' && new RegExp(`^${step.page.replaceAll('*', '.*')}$`).test(page);
}

export const reaches = ({ events }: Visit, step: Step): boolean => events.some((event) => isStep(event, step));

function passes({ values: own }: Event, { dimension, operator, values }: Filter<string>): boolean {
  const text = own[dimension] ?? null;
  const matches = (value: string | null) =>
    value !== null && operator.endsWith('CONTAINS')
      ? !!text?.toLowerCase().includes(value.toLowerCase())
      : text === value;
  return values.some(matches) !== operator.includes('NOT');
}

export function keptEvents(all: StoredEvent[], scope: StoreScope): Event[] {
  const { timezone, start, end, since = -Infinity, until = Infinity, filters, goals } = scope;
  return visitsOf(
    all.filter(({ at }) => at <= until),
    timezone,
  )
    .filter((visit) => goals.every(({ anyOf, keeps }) => anyOf.some((goal) => reaches(visit, goal)) === keeps))
    .flatMap(({ events }) => events)
    .filter((event) => event.day >= start && event.day <= end && event.at >= since)
    .filter((event) => filters.every((filter) => passes(event, filter)));
}

/** The sessions of the pageviews among the events. */
export const countedVisits = (events: Event[]): Visit[] => [
  ...new Set(events.filter(({ body }) => body.type === 'pageview').map(({ visit }) => visit)),
];
