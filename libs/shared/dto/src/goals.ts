import { InputError } from './input-error';
import { EVENT_LIMITS } from './limits';

export const GOAL_LIMITS = { steps: 8, name: 100, savedPerSite: 50 } as const;

/** A pageview of a page, where `*` stands for any text, or a custom event of that name. */
export type Step = { page: string; event?: undefined } | { event: string; page?: undefined };

/** A step as it arrives, before it is checked. */
export interface StepInput {
  page?: string | null;
  event?: string | null;
}

export interface Conversions {
  sessions: number;
  conversions: number;
  rate: number | null;
}

export interface EventCounts {
  occurrences: number;
  sessions: number;
  visitors: number;
}

export interface EventProperty {
  name: string;
  /** Events that have it. */
  occurrences: number;
  /** Over those of its values that are numbers. */
  sum: number | null;
  mean: number | null;
}

export interface FunnelStep {
  sessions: number;
  dropped: number;
  percentOfFirst: number | null;
  percentOfPrevious: number | null;
  avgSeconds: number | null;
}

export interface PathRow {
  value: string | null;
  views: number;
}

export interface Paths {
  views: number;
  entries: number;
  exits: number;
  sources: PathRow[];
  previous: PathRow[];
  next: PathRow[];
}

export const percentOf = (part: number, whole: number): number | null => (whole ? (100 * part) / whole : null);

/** `subject` begins a refusal, as in "Step 2". */
export function checkStep({ page, event }: StepInput, subject: string, field: string): Step {
  const refusal = (cause: string): InputError => new InputError(`${subject} ${cause}.`, field);
  const checked = (text: string, what: string, limit: number): string => {
    if (text === '') throw refusal(`has an empty ${what}`);
    const isTooLong = text.length > 2 * limit || Array.from(text).length > limit;
    if (isTooLong) throw refusal(`has more than ${limit.toLocaleString('en-US')} characters in its ${what}`);
    return text;
  };
  if (typeof page === 'string' && typeof event === 'string') throw refusal('has both a page and an event. Give one');
  if (typeof page === 'string') return { page: checked(page, 'page', EVENT_LIMITS.page) };
  if (typeof event === 'string') return { event: checked(event, 'event name', EVENT_LIMITS.label) };
  throw refusal('has neither a page nor an event. Give one');
}

export function checkSteps(steps: StepInput[]): Step[] {
  if (steps.length === 0) throw new InputError('A funnel needs at least one step.', 'steps');
  if (steps.length > GOAL_LIMITS.steps) {
    throw new InputError(`A funnel has at most ${GOAL_LIMITS.steps} steps, not ${steps.length}.`, 'steps');
  }
  return steps.map((step, index) => checkStep(step, `Step ${index + 1}`, 'steps'));
}
