import { Calendar, yearBefore } from '@tidemark/calendar';
import { fromDayNumber, InputError, MINUTE_MS, REPORT_LIMITS, type SiteDto, toDayNumber } from '@tidemark/dto';
import type { Filter, Scope } from './scope';

const DEFAULT_DAYS = 30;
const [FIRST_DAY, LAST_DAY] = [toDayNumber('0001-01-01'), toDayNumber('9999-12-30')];

const grouped = (count: number): string => count.toLocaleString('en-US');

function checkScope(scope: Scope): Scope {
  const { start, end, filters } = scope;
  if (start > end) {
    throw new InputError(
      `The range starts on ${fromDayNumber(start)}, after its end on ${fromDayNumber(end)}.`,
      'start',
    );
  }
  if (end - start + 1 > REPORT_LIMITS.days) {
    const days = grouped(end - start + 1);
    throw new InputError(`A range spans at most ${grouped(REPORT_LIMITS.days)} days, and this has ${days}.`, 'start');
  }
  if (start < FIRST_DAY || end > LAST_DAY) {
    throw new InputError(`A range must lie between ${fromDayNumber(FIRST_DAY)} and ${fromDayNumber(LAST_DAY)}.`);
  }
  if (filters.length > REPORT_LIMITS.filters) {
    throw new InputError(`A report takes at most ${REPORT_LIMITS.filters} filters, not ${filters.length}.`, 'filters');
  }
  for (const { values } of filters) {
    if (values.length <= REPORT_LIMITS.filterValues) continue;
    throw new InputError(
      `A filter takes at most ${REPORT_LIMITS.filterValues} values, not ${values.length}.`,
      'filters',
    );
  }
  return scope;
}

export function rangeScope(
  { id: siteId, timezone, closedBefore }: SiteDto,
  asked: { start?: number | null; end?: number | null; filters?: Filter[] | null },
): Scope {
  const end = asked.end ?? Calendar.of(timezone).today();
  return checkScope({
    siteId,
    timezone,
    closedBefore,
    start: asked.start ?? end - DEFAULT_DAYS + 1,
    end,
    filters: asked.filters ?? [],
  });
}

export function realtimeScopes(
  site: SiteDto,
  filters: Filter[],
  now = Date.now(),
): { lastFiveMinutes: Scope; lastHalfHour: Scope } {
  const calendar = Calendar.of(site.timezone);
  const from = (since: number): Scope => ({
    ...rangeScope(site, { start: calendar.dayOf(since), end: calendar.dayOf(now), filters }),
    since,
    until: now,
  });
  return {
    lastFiveMinutes: from(now - 5 * MINUTE_MS),
    lastHalfHour: from(now - (now % MINUTE_MS) - 29 * MINUTE_MS),
  };
}

/** Moves a scope back. With `toSameTime`, one that is still under way ends at the matching moment. */
function moved(scope: Scope, move: (day: number) => number, toSameTime: boolean, now: number): Scope {
  const calendar = Calendar.of(scope.timezone);
  const reached = scope.until ?? now;
  const day = calendar.dayOf(reached);
  const isUnderWay = day >= scope.start && day <= scope.end;
  const canBeCut = move(day) >= (scope.closedBefore ?? -Infinity);
  const until = toSameTime && isUnderWay && canBeCut ? calendar.sameTimeOn(move(day), reached) : undefined;
  return checkScope({ ...scope, start: move(scope.start), end: move(scope.end), until });
}

export function previousScope(scope: Scope, toSameTime: boolean, now = Date.now()): Scope {
  return moved(scope, (day) => day - (scope.end - scope.start + 1), toSameTime, now);
}

export function yearEarlierScope(scope: Scope, toSameTime: boolean, now = Date.now()): Scope {
  return moved(scope, yearBefore, toSameTime, now);
}
