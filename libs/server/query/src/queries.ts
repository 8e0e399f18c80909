import type { Interval, Measure, Step } from '@tidemark/dto';
import type { Dimension } from './dimensions';
import type { TextField } from './fields';
import type { FigureName, MetricName } from './metrics';

/** A key whose values are texts: a dimension, a field of one type of event, or a property. */
export type TextKey = Dimension | TextField | { property: string };

export type SeriesInterval = Interval | 'MINUTE';

/** What a session met on its landing page, whatever the filters on events. Only `conversions` can be grouped so. */
export type LandingKey =
  /** The rating of the first sample on the entry page that has the measure, or null. */
  | { landing: 'rating'; measure: Measure }
  /** Whether there was an error before the second pageview. */
  | { landing: 'hasError' }
  /** Each group among those errors. Sessions without one are left out. */
  | { landing: 'errorGroup' };

export type GroupKey = TextKey | LandingKey | { interval: SeriesInterval };

export interface Ranking {
  by: FigureName;
  ascending?: boolean;
  /** Leaves out rows in which this figure is smaller. */
  atLeast?: readonly [FigureName, number];
  /** Keeps the rows that contain this, whatever its case: in their value or, for error groups, their message. */
  search?: string | null;
  /** Keeps the rows with these values alone. */
  among?: (string | null)[];
  /** Leaves out the rows with these values. */
  except?: string[];
  /** Leaves out the row for none or unknown. */
  withoutUnknown?: boolean;
  limit: number;
  offset: number;
}

/** What an aggregate query works out for each of its rows. */
export interface Selection {
  /** A breakdown has a row wherever the first of these has counted something. */
  metrics: MetricName[];
  /** What `conversions` counts. Without it, no session converts. */
  goal?: Step;
  /** Counts only the events that have this value, such as the errors of one group. */
  only?: { field: TextField; value: string };
  /**
   * The most that is read of the figures, so that a store may leave the rest wrong. `counts` is enough for visitors,
   * sessions and pageviews, and `means` for all but what a measure's histogram gives. The default is `percentiles`.
   */
  detail?: 'counts' | 'means' | 'percentiles' | 'histograms';
}

export type AggregateQuery = Selection &
  (
    | { kind: 'totals' }
    | { kind: 'series'; interval: SeriesInterval }
    | { kind: 'breakdown'; by: TextKey; ranking: Ranking }
    | { kind: 'groups'; by: readonly [GroupKey, GroupKey?, GroupKey?] }
  );

/** What a store answers. Everything else is written once, above the stores. */
export type StoreQuery =
  | AggregateQuery
  | { kind: 'funnel'; steps: Step[] }
  | { kind: 'paths'; page: string; limit: number }
  /** The most common properties of the custom events with this name. */
  | { kind: 'properties'; event: string; limit: number }
  /** The latest sessions that the filters count. */
  | { kind: 'sessions'; limit: number };

/** What a report may ask. Groups are too many to send between threads, so they stay with the code that uses them. */
export type Query = Exclude<StoreQuery, { kind: 'groups' }> | { kind: 'impact'; goal?: Step };
