import type { Filter, Interval, Step } from '@tidemark/dto';
import type { StudyRequest } from '../studies/study';
import type { TextGrouping } from '../tallies/groupings';
import type { Figures, MetricName } from '../tallies/metrics';

/** The events that a report is about. Days are the site's, counted from 1970-01-01. */
export interface Scope {
  siteId: number;
  timezone: string;
  start: number;
  end: number;
  filters: Filter[];
  /** Leaves out earlier events, though they still shape their sessions. */
  since?: number;
  /** Looks at the range as if nothing had happened after this instant. */
  until?: number;
  /** Days before this one are only known as wholes. */
  closedBefore?: number | null;
}

/** One number of a row, such as the 75th percentile of its LCP. */
export type FigureName = { [Name in MetricName]: readonly [Name, keyof Figures[Name] & string] }[MetricName];

export interface Ranking {
  by: FigureName;
  ascending?: boolean;
  /** Leaves out rows in which this figure is smaller. */
  atLeast?: readonly [FigureName, number];
  /** Keeps the rows that contain this, whatever its case: in their value or, for error groups, their message. */
  search?: string | null;
  /** Keeps the row with this value alone. */
  only?: string;
  /** Keeps the rows with these values alone. */
  among?: string[];
  /** Leaves out the rows with these values. */
  except?: string[];
  /** Leaves out the row for none or unknown. */
  withoutUnknown?: boolean;
  limit: number;
  offset: number;
}

export type Shape =
  | { kind: 'totals' }
  | { kind: 'series'; interval: Interval | 'MINUTE' }
  | { kind: 'breakdown'; by: TextGrouping; ranking: Ranking }
  | { kind: 'study'; request: StudyRequest };

export interface Question {
  /** A breakdown has a row wherever the first of these has counted something. */
  metrics: MetricName[];
  shape: Shape;
  /** Counts only the errors of this group. */
  errorGroup?: string;
  /** The goal of `conversions`, or the only one of the `events` to count. */
  step?: Step;
  withHistograms?: boolean;
}

export interface Row {
  /** A breakdown's text, or null for none or unknown. */
  value: string | null;
  /** The instant at which a series' bucket begins. */
  start: number;
  /** Holds the metrics that were asked for. */
  figures: Figures;
  /** An error group's latest occurrence. */
  latest?: { message: string; stack?: string; release?: string };
}

export interface Answer {
  rows: Row[];
  /** How many rows there are on all pages together. */
  rowCount: number;
  /** What a study found. It has no rows. */
  result?: unknown;
}

export interface Inquiry {
  scope: Scope;
  questions: Question[];
}

/** All that the API needs of a store. */
export interface ReportEngine {
  /** Answers each inquiry's questions in order, or throws ReportTimeoutError once `deadline` has passed. */
  answer(inquiries: Inquiry[], deadline: number): Promise<Answer[][]>;
}

export class ReportTimeoutError extends Error {
  override readonly name = 'ReportTimeoutError';
}
