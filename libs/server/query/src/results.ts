import type { EventProperty, FunnelStep, Impact, Paths } from '@tidemark/dto';
import type { Figures } from './metrics';
import type { Query, StoreQuery } from './queries';
import type { Session } from './session';

// Each `figures` holds the metrics that were asked for.

export interface SeriesPoint {
  /** The instant at which the bucket begins. */
  start: number;
  figures: Figures;
}

export interface BreakdownRow {
  /** Null for none or unknown. */
  value: string | null;
  figures: Figures;
  /** An error group's latest occurrence. */
  latest?: { message: string; stack?: string; release?: string };
}

export interface Breakdown {
  rows: BreakdownRow[];
  /** How many rows there are on all pages together. */
  rowCount: number;
}

/** A text, a rating, whether there was an error, or the start of a bucket. Null for none or unknown. */
export type GroupValue = string | boolean | number | null;

export interface Group {
  /** In the order of the query's keys. */
  values: GroupValue[];
  figures: Figures;
}

export interface Results {
  totals: Figures;
  series: SeriesPoint[];
  breakdown: Breakdown;
  /** In no order. Each is made as it is read, since there may be millions. */
  groups: Iterable<Group>;
  funnel: FunnelStep[];
  paths: Paths;
  properties: EventProperty[];
  sessions: Session[];
  impact: Impact;
}

export type ResultOf<Asked extends Query | StoreQuery> = Results[Asked['kind']];
export type Result = ResultOf<Query>;
export type StoreResult = ResultOf<StoreQuery>;
