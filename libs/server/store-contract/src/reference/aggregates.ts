import { Calendar, startOfMonth, startOfWeek } from '@tidemark/calendar';
import { MINUTE_MS } from '@tidemark/dto';
import type { AggregateQuery, FigureName, GroupKey, GroupValue, SeriesInterval, StoreScope } from '@tidemark/query';
import { figuresOf, measureOf, ratingOf } from './figures';
import { compare, type Event, groupBy } from './sessions';

const HOUR_MS = 60 * MINUTE_MS;

function bucketOf(at: number, interval: SeriesInterval, { timezone, start }: StoreScope): number {
  const calendar = Calendar.of(timezone);
  const day = calendar.dayOf(at);
  if (interval === 'HOUR') return at - ((at - calendar.startOf(day)) % HOUR_MS);
  return calendar.startOf(
    Math.max(start, interval === 'DAY' ? day : interval === 'WEEK' ? startOfWeek(day) : startOfMonth(day)),
  );
}

/** The rows that an event counts in, by one key. */
function valuesOf(event: Event, key: GroupKey, scope: StoreScope): GroupValue[] {
  const { body, visit } = event;
  if (typeof key === 'string') return [event.values[key] ?? null];
  if ('interval' in key) return [bucketOf(event.at, key.interval, scope)];
  if ('property' in key) return [(body.type === 'custom' ? body.props?.[key.property]?.toString() : null) ?? null];
  if (key.landing === 'rating') {
    const [first] = visit.events.flatMap((one) =>
      one.page === visit.values.ENTRY_PAGE ? (measureOf(one, key.measure) ?? []) : [],
    );
    return [first === undefined ? null : ratingOf(first, key.measure)];
  }
  const onLanding = visit.views.length > 1 ? visit.events.slice(0, visit.events.indexOf(visit.views[1])) : visit.events;
  const groups = [...new Set(onLanding.flatMap(({ values }) => values.errorGroup ?? []))];
  return key.landing === 'hasError' ? [groups.length > 0] : groups;
}

export function aggregate(kept: Event[], scope: StoreScope, query: AggregateQuery): unknown {
  const events = kept.filter(({ values }) => !query.only || values[query.only.field] === query.only.value);
  const figures = (some: Event[]) =>
    Object.fromEntries(query.metrics.map((metric) => [metric, figuresOf(some, metric, query.goal)]));
  const groupsBy = (keys: GroupKey[]) => {
    const pairs = events.flatMap((event) =>
      keys
        .reduce<GroupValue[][]>(
          (rows, key) => rows.flatMap((row) => valuesOf(event, key, scope).map((value) => [...row, value])),
          [[]],
        )
        .map((values) => ({ event, key: JSON.stringify(values) })),
    );
    return [...groupBy(pairs, ({ key }) => key)].map(([key, own]) => ({
      values: JSON.parse(key) as GroupValue[],
      events: own.map(({ event }) => event),
    }));
  };
  const hasCounted = (some: Event[]) => Object.values(figuresOf(some, query.metrics[0], query.goal))[0] !== 0;

  if (query.kind === 'totals') return figures(events);
  if (query.kind === 'series') {
    const calendar = Calendar.of(scope.timezone);
    const starts = new Set<number>();
    for (let at = calendar.startOf(scope.start); at < calendar.startOf(scope.end + 1); at += HOUR_MS)
      starts.add(bucketOf(at, query.interval, scope));
    const buckets = new Map(groupsBy([query]).map((group) => [group.values[0], group.events]));
    const empty = figures([]);
    return [...starts].map((start) => ({ start, figures: buckets.has(start) ? figures(buckets.get(start)!) : empty }));
  }
  if (query.kind === 'groups') {
    const groups = groupsBy(query.by as unknown as GroupKey[]).filter((group) => hasCounted(group.events));
    return groups.map((group) => ({ values: group.values, figures: figures(group.events) }));
  }

  const { by, ascending, atLeast, search, among, withoutUnknown, limit, offset } = query.ranking;
  const figureOf = (some: Event[], [metric, name]: FigureName) => figuresOf(some, metric, query.goal)[name] as number;
  const messageOf = (some: Event[]) => {
    const { body } = some.reduce((latest, event) => (event.at > latest.at ? event : latest));
    return query.by === 'errorGroup' && body.type === 'error' ? body.message : undefined;
  };
  const rows = groupsBy([query.by])
    .map((group) => ({ ...group, value: group.values[0] as string | null }))
    .filter((row) => hasCounted(row.events) && !(withoutUnknown && row.value === null))
    .filter((row) => !search || (messageOf(row.events) ?? row.value)?.toLowerCase().includes(search.toLowerCase()))
    .filter((row) => !among || among.includes(row.value))
    .filter((row) => !atLeast || figureOf(row.events, atLeast[0]) >= atLeast[1])
    .map((row) => ({ ...row, score: Number(figureOf(row.events, by).toPrecision(14)) }))
    .sort((a, b) => (ascending ? 1 : -1) * (a.score - b.score) || compare(a.value ?? '', b.value ?? ''));
  return {
    rowCount: rows.length,
    rows: rows
      .slice(offset, offset + limit)
      .map((row) => ({ value: row.value, figures: figures(row.events), message: messageOf(row.events) })),
  };
}
