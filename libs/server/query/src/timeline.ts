import { Calendar, startOfMonth, startOfWeek } from '@tidemark/calendar';
import { MINUTE_MS } from '@tidemark/dto';
import type { SeriesInterval } from './queries';
import type { Scope } from './scope';

type Span = Pick<Scope, 'timezone' | 'start' | 'end' | 'since' | 'until'>;

const STEP_MS: Partial<Record<SeriesInterval, number>> = { MINUTE: MINUTE_MS, HOUR: 60 * MINUTE_MS };

export const isWithinDay = (interval: SeriesInterval): boolean => interval in STEP_MS;

function bucketStarts(span: Span, interval: SeriesInterval): number[] {
  const calendar = Calendar.of(span.timezone);
  const starts: number[] = [];
  const addSteps = (from: number, before: number): void => {
    for (let start = from; start < before; start += STEP_MS[interval] ?? Infinity) starts.push(start);
  };
  if (interval === 'MINUTE') {
    addSteps(
      span.since ?? calendar.startOf(span.start),
      span.until === undefined ? calendar.startOf(span.end + 1) : span.until + 1,
    );
    return starts;
  }
  const firstOfBucket = { DAY: (day: number) => day, WEEK: startOfWeek, MONTH: startOfMonth };
  for (let day = span.start; day <= span.end; day++) {
    if (interval === 'HOUR') addSteps(calendar.startOf(day), calendar.startOf(day + 1));
    else if (day === span.start || firstOfBucket[interval](day) === day) starts.push(calendar.startOf(day));
  }
  return starts;
}

/** The buckets of a series. */
export class Timeline {
  readonly starts: number[];
  /** The length of a bucket, if it is shorter than a day. A day's last hour may be shorter still. */
  readonly stepMs: number | undefined;
  private readonly calendar: Calendar;

  constructor(span: Span, interval: SeriesInterval) {
    this.starts = bucketStarts(span, interval);
    this.stepMs = STEP_MS[interval];
    this.calendar = Calendar.of(span.timezone);
  }

  /** The bucket in which the day begins, or the first one. */
  bucketOfDay(day: number): number {
    const instant = this.calendar.startOf(day);
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.starts[middle] ?? 0) <= instant) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
