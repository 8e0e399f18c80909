import type { Step } from '@tidemark/dto';
import { mean, percent, sum } from './figures';
import { isStep } from './filters';
import { compare, type Event, groupBy, type Visit } from './sessions';

export function funnel(visits: Visit[], steps: Step[]) {
  const times = visits.map(({ events }) => {
    const taken: number[] = [];
    for (const event of events)
      if (taken.length < steps.length && isStep(event, steps[taken.length])) taken.push(event.at);
    return taken;
  });
  const reaching = (index: number) => times.filter(({ length }) => length > index);
  return steps.map((_, index) => {
    const sessions = reaching(index).length;
    return {
      sessions,
      dropped: index ? reaching(index - 1).length - sessions : 0,
      percentOfFirst: percent(sessions, reaching(0).length),
      percentOfPrevious: index ? percent(sessions, reaching(index - 1).length) : null,
      avgSeconds: index ? mean(reaching(index).map((taken) => (taken[index] - taken[index - 1]) / 1000)) : null,
    };
  });
}

function mostCommon<Item>(items: Item[], textOf: (item: Item) => string | undefined, limit: number) {
  return [...groupBy(items, textOf)]
    .sort(([a, as], [b, bs]) => bs.length - as.length || compare(a ?? '', b ?? ''))
    .slice(0, limit);
}

export function paths(visits: Visit[], page: string, limit: number) {
  const isThere = (view: Event | undefined) => !!view && isStep(view, { page });
  const moves = visits.flatMap(({ views }) =>
    views.map((view, at) => ({ before: views[at - 1], view, after: views[at + 1] })),
  );
  const arrivals = moves.filter(({ before, view }) => isThere(view) && !isThere(before));
  const departures = moves.filter(({ after, view }) => isThere(view) && !isThere(after));
  const entries = arrivals.filter(({ before }) => !before);
  const top = (texts: (string | undefined)[]) =>
    mostCommon(texts, (text) => text, limit).map(([value, { length }]) => ({ value: value ?? null, views: length }));
  return {
    views: arrivals.length,
    entries: entries.length,
    exits: departures.filter(({ after }) => !after).length,
    sources: top(entries.map(({ view }) => view.values.SOURCE)),
    previous: top(arrivals.flatMap(({ before }) => before?.page ?? [])),
    next: top(departures.flatMap(({ after }) => after?.page ?? [])),
  };
}

const propertiesOf = ({ body }: Event) =>
  Object.entries((body.type === 'custom' && body.props) || {}).filter(([, value]) => value !== null);

export function properties(events: Event[], event: string, limit: number) {
  const pairs = events.filter(({ values }) => values.eventName === event).flatMap(propertiesOf);
  return mostCommon(pairs, ([name]) => name, limit).map(([name, own]) => {
    const numbers = own.map(([, value]) => value).filter((value) => typeof value === 'number');
    return { name, occurrences: own.length, sum: numbers.length ? sum(numbers) : null, mean: mean(numbers) };
  });
}

/** Each with its country, and a line for each of its events. */
export function latestSessions(visits: Visit[], limit: number) {
  return visits
    .sort((a, b) => b.views[0].at - a.views[0].at || a.visitor - b.visitor)
    .slice(0, limit)
    .map(({ values, events }) => ({
      country: values.COUNTRY,
      events: events
        .map((event) => `${event.at} ${event.body.type} ${event.page} ${propertiesOf(event).join()}`)
        .sort(),
    }));
}
