import type { StoredEvent } from '@tidemark/events';
import type { Results, StoreQuery, StoreResult, StoreScope } from '@tidemark/query';
import { aggregate } from './reference/aggregates';
import { funnel, latestSessions, paths, properties } from './reference/analyses';
import { countedVisits, keptEvents } from './reference/filters';
import { compare, type Event } from './reference/sessions';

const byValues = (groups: Iterable<{ values: unknown }>) =>
  [...groups].sort((a, b) => compare(JSON.stringify(a.values), JSON.stringify(b.values)));

function expected(events: Event[], scope: StoreScope, query: StoreQuery): unknown {
  switch (query.kind) {
    case 'funnel':
      return funnel(countedVisits(events), query.steps);
    case 'paths':
      return paths(countedVisits(events), query.page, query.limit);
    case 'properties':
      return properties(events, query.event, query.limit);
    case 'sessions':
      return latestSessions(countedVisits(events), query.limit);
    case 'groups':
      return byValues(aggregate(events, scope, query) as []);
    default:
      return aggregate(events, scope, query);
  }
}

/** A store's result in the reference's terms. */
function comparable({ kind }: StoreQuery, result: StoreResult): unknown {
  if (kind === 'groups') return byValues(result as Results['groups']);
  if (kind === 'breakdown') {
    const { rows, rowCount } = result as Results['breakdown'];
    return { rowCount, rows: rows.map(({ value, figures, latest }) => ({ value, figures, message: latest?.message })) };
  }
  if (kind !== 'sessions') return result;
  return (result as Results['sessions']).map(({ dimensions, hits }) => ({
    country: dimensions.COUNTRY,
    events: hits
      .map(({ at, type, texts, props }) => `${at} ${type} ${texts.PAGE} ${Object.entries(props ?? {}).join()}`)
      .sort(),
  }));
}

const FROM_BUCKETS = 'p\\d\\d|good|needsImprovement|poor|slow|rating';
/** The figures that a query has said that it will not read. */
const UNREAD: Record<string, RegExp | undefined> = {
  counts: new RegExp(`\\.(bounceRate|avg\\w+|mean|${FROM_BUCKETS}) is`),
  means: new RegExp(`\\.(${FROM_BUCKETS}) is`),
};

/** Percentiles may be 1% off, and other fractions by their rounding. */
function differences(actual: any, wanted: any, path: string): string[] {
  if (actual && wanted && typeof actual === 'object' && typeof wanted === 'object') {
    const keys = new Set([...Object.keys(actual), ...Object.keys(wanted)]);
    return [...keys].flatMap((key) => differences(actual[key], wanted[key], `${path}.${key}`));
  }
  const tolerance = /\.p\d\d$/.test(path) ? 0.01 : 1e-13;
  const isNear =
    typeof actual === 'number' &&
    typeof wanted === 'number' &&
    Math.abs(actual - wanted) <= tolerance * Math.abs(wanted);
  return isNear || actual === wanted ? [] : [`${path} is ${JSON.stringify(actual)}, not ${JSON.stringify(wanted)}`];
}

export function expectResults(
  events: StoredEvent[],
  scope: StoreScope,
  queries: StoreQuery[],
  results: StoreResult[],
): void {
  const kept = keptEvents(events, scope);
  expect(results).toHaveLength(queries.length);
  for (const [index, query] of queries.entries()) {
    const unread = 'detail' in query ? UNREAD[query.detail ?? ''] : undefined;
    const wrong = differences(comparable(query, results[index]), expected(kept, scope, query), query.kind).filter(
      (text) => !unread?.test(text),
    );
    expect(wrong.slice(0, 5).map((text) => `${text}, for ${JSON.stringify({ scope, query })}`)).toEqual([]);
  }
}
