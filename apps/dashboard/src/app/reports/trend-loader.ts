import { inject } from '@angular/core';
import type { Interval, Traffic } from '@tidemark/dto';
import type { Loader } from '@tidemark/ui';
import type { TrafficTrendFragment } from '../../generated/graphql';
import { Api } from '../api/api';
import { type Scope, View } from '../view/view';
import { openComparison } from './open-comparison';
import { reportLoader } from './report-loader';
import { Period, type Readings, type Span, Trend } from './trend';

/** The variables of a query for figures over time. The two flags include the comparison that is wanted. */
export interface TrendVariables extends Scope {
  interval: Interval;
  previous: boolean;
  yearEarlier: boolean;
}

function trendVariables(view: View): TrendVariables {
  const [scope, interval, comparison] = [view.scope(), view.interval(), view.comparison()];
  const wanted = { previous: comparison === 'previous', yearEarlier: comparison === 'year' };
  // Closed days have totals by day, but no filters and no hours.
  const needsSessions = scope.filters.length > 0 || interval === 'HOUR';
  return { ...scope, interval, ...(needsSessions ? openComparison(view) : wanted) };
}

type Compared<Part> = Part & { previous?: Part; yearEarlier?: Part };

export function trendOf<Part extends Span, Name extends string>(
  report: Compared<Part>,
  read: (part: Part) => Readings<Name>,
  { interval, timezone, now }: { interval: Interval; timezone: string; now: number },
): Trend<Name> {
  const periodOf = (part: Part): Period<Name> => new Period(part, read(part), interval, timezone, now);
  const earlier = report.previous ?? report.yearEarlier;
  return new Trend(periodOf(report), earlier && periodOf(earlier));
}

export interface TrendAnswer<Report, Name extends string> {
  report: Report;
  trend: Trend<Name>;
}

/**
 * Loads a report for the view, and reads its trend. `request` adds to the variables, and `read` picks the
 * figures out of the report, and out of its comparison.
 */
export function trendLoader<
  Part extends Span,
  Report extends Compared<Part>,
  Name extends string,
  More extends object,
>(options: {
  request?: () => More;
  ask: (api: Api, variables: TrendVariables & More, abort: AbortSignal) => Promise<{ report: Report }>;
  read: (part: Part) => Readings<Name>;
}): Loader<TrendVariables & More, TrendAnswer<Report, Name>> {
  const [api, view] = [inject(Api), inject(View)];
  return reportLoader(
    () => ({ ...trendVariables(view), ...(options.request?.() as More) }),
    async (variables, abort) => {
      const { timezone } = view.site();
      const { report } = await options.ask(api, variables, abort);
      return {
        report,
        trend: trendOf(report, options.read, { interval: variables.interval, timezone, now: api.serverTime() }),
      };
    },
  );
}

export function readTraffic({ traffic }: TrafficTrendFragment): Readings<keyof Traffic> {
  return { ...traffic, hasData: traffic.totals.pageviews > 0 };
}
