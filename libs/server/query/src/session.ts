import { type EventType, MINUTE_MS, type Props } from '@tidemark/dto';
import type { Dimension } from './dimensions';
import type { NumberField, TextField } from './fields';

/** A longer pause ends a session. */
export const SESSION_GAP_MS = 30 * MINUTE_MS;

/** An event, reduced to the values that the registry reads from it. */
export interface Hit {
  type: EventType;
  at: number;
  /** The digest of the event's id. Only the hits of a busy visitor have it. */
  id?: readonly [high: number, low: number];
  texts: Partial<Record<Dimension | TextField, string>>;
  numbers?: Partial<Record<NumberField, number>>;
  props?: Props;
}

/** A run of one visitor's hits with no long pause. It counts as a session only if it has a pageview. */
export interface Session {
  /** Those that come from its first event or first pageview. */
  dimensions: Partial<Record<Dimension, string>>;
  hits: Hit[];
}

/** One visitor's sessions on one day. Without sessions, it deletes the stored ones. */
export interface VisitorDay {
  visitor: number;
  sessions: Session[];
  /**
   * The sessions hold only some of a busy visitor's events, and join the stored ones instead of replacing them.
   * A hit whose id is stored already counts once.
   */
  isAddition?: boolean;
}

/** What decides the order of a visitor's events. */
export interface EventOrder {
  at: number;
  isPageview: boolean;
  page: string;
  /** Empty unless it is a custom event. */
  name: string;
  idHigh: number;
  idLow: number;
}

const compareTexts = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** A total order, so that the order of arrival cannot change a figure. */
export function compareEvents(a: EventOrder, b: EventOrder): number {
  return (
    a.at - b.at ||
    Number(b.isPageview) - Number(a.isPageview) ||
    compareTexts(a.page, b.page) ||
    compareTexts(a.name, b.name) ||
    a.idHigh - b.idHigh ||
    a.idLow - b.idLow
  );
}
