import type { Filter as FilterOn, Step } from '@tidemark/dto';
import type { Dimension } from './dimensions';

/** A session may reach many goals, so GOAL can filter but cannot be the rows of a breakdown. */
export type FilterDimension = Dimension | 'GOAL';
export type Filter = FilterOn<FilterDimension>;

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

/** Keeps the sessions that reached any of the goals, or those that reached none. */
export interface GoalFilter {
  anyOf: Step[];
  keeps: boolean;
}

/** A scope as a store gets it, with steps in place of the names of saved goals. */
export interface StoreScope extends Omit<Scope, 'filters'> {
  filters: FilterOn<Dimension>[];
  goals: GoalFilter[];
}
