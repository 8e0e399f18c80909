import type { Measure } from './measures';

export const EVENT_TYPES = ['pageview', 'performance', 'error', 'custom', 'leave'] as const;
export type EventType = (typeof EVENT_TYPES)[number];

export type Props = Record<string, string | number | boolean | null>;

/** The four parts of a largest contentful paint, in milliseconds. They add up to the LCP. */
export const LCP_PHASES = ['ttfb', 'loadDelay', 'loadDuration', 'renderDelay'] as const;
export type LcpPhases = Record<(typeof LCP_PHASES)[number], number>;

/** What to blame for a sample's figures. Elements are CSS selectors. */
export interface Attribution {
  lcpElement?: string;
  lcpPhases?: LcpPhases;
  inpElement?: string;
  clsElement?: string;
}

/** What happened, apart from where, when and to whom. */
export type EventBody =
  | { type: 'pageview' }
  | { type: 'leave' }
  | ({ type: 'performance'; attribution?: Attribution } & Partial<Record<Measure, number>>)
  | { type: 'error'; message: string; stack?: string; release?: string }
  | { type: 'custom'; name: string; props?: Props };

export type PageEvent = EventBody & { id: string; url: string; referrer?: string };

/** An event as a page sends it to `/collect`. `age` is how many milliseconds ago it happened. */
export type TrackedEvent = PageEvent & { age?: number };

export interface Client {
  browser?: string;
  os?: string;
  device?: string;
}

/** An event as one line of an NDJSON file. */
export type EventRecord = PageEvent & Client & { at: string; visitor: string; country?: string };

export interface CollectRequest {
  site: string;
  events: TrackedEvent[];
}

export interface CollectReply {
  accepted: number;
  dropped: number;
}

export const DROP_REASONS = [
  'BOT',
  'FOREIGN_HOST',
  'EXCLUDED_ADDRESS',
  'EXCLUDED_PATH',
  'CLOSED_DAY',
  'RATE_LIMITED',
  'INVALID',
] as const;
export type DropReason = (typeof DROP_REASONS)[number];
