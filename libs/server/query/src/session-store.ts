import type { StoreQuery } from './queries';
import type { RequestLimits } from './request-limits';
import type { StoreResult } from './results';
import type { StoreScope } from './scope';
import type { VisitorDay } from './session';

interface SiteDay {
  siteId: number;
  day: number;
}

export interface UpkeepOptions {
  /** Leaves out the days that changed more recently. */
  quietMs: number;
  siteId?: number;
}

export interface QueryableStore {
  /** Answers in order. Events that are stored but not yet sessionized count too. */
  query(scope: StoreScope, queries: StoreQuery[], limits: RequestLimits): Promise<StoreResult[]>;
}

/** Where sessions are kept. `Tx` is the transaction in which the events that they come from are marked as done. */
export interface SessionStore<Tx> extends QueryableStore {
  /** Rises with each change to the day, so that work done on an older state can be thrown away. */
  revisionOf(tx: Tx, day: SiteDay): Promise<number>;
  /** Replaces, adds to or deletes visitor-days. */
  write(tx: Tx, day: SiteDay, visitorDays: VisitorDay[]): Promise<void>;
  /** Deletes a day's sessions, which are about to be written again with today's dimensions. */
  clear(tx: Tx, day: SiteDay): Promise<void>;
  /** The days that have been written to, in order. */
  daysOf(tx: Tx, siteId: number, start: number, end: number): Promise<number[]>;
  /** The days that were written by an older version, or without one of today's dimensions. Latest first. */
  outdatedDays(tx: Tx, siteId: number, start: number, end: number): Promise<number[]>;

  /** Tidies up after a write. It never changes a figure, and neither does `upkeep`. */
  compact(day: SiteDay): Promise<void>;
  /** The jobs that would make queries on quiet days faster, in the order in which to run them. */
  upkeep(options: UpkeepOptions): Promise<(() => Promise<void>)[]>;

  /** Drops what is left of a day's replaced sessions, and gives the ids of the dictionary's texts that it still needs. */
  textsInUse(day: SiteDay): Promise<Iterable<number>>;

  /** Keeps all that a day must still answer once retention has closed it. */
  prepareToClose(day: SiteDay): Promise<void>;
  isReadyToClose(tx: Tx, day: SiteDay): Promise<boolean>;
  /** Deletes some of what closed days no longer need, and tells whether there was any. */
  deleteClosed(tx: Tx, siteId: number, closedBefore: number): Promise<boolean>;
}
