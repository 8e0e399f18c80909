import { Calendar, startOfMonth, startOfWeek } from '@tidemark/calendar';
import { type Interval, MINUTE_MS } from '@tidemark/dto';
import type { Scope } from './question';

const HOUR_MS = 60 * MINUTE_MS;

function bucketStarts(scope: Scope, interval: Interval | 'MINUTE'): number[] {
  const calendar = Calendar.of(scope.timezone);
  const starts: number[] = [];
  const addSteps = (from: number, before: number, step: number): void => {
    for (let start = from; start < before; start += step) starts.push(start);
  };
  if (interval === 'MINUTE') {
    addSteps(scope.since ?? calendar.startOf(scope.start), (scope.until ?? Date.now()) + 1, MINUTE_MS);
    return starts;
  }
  const firstOfBucket = { DAY: (day: number) => day, WEEK: startOfWeek, MONTH: startOfMonth };
  for (let day = scope.start; day <= scope.end; day++) {
    if (interval === 'HOUR') addSteps(calendar.startOf(day), calendar.startOf(day + 1), HOUR_MS);
    else if (day === scope.start || firstOfBucket[interval](day) === day) starts.push(calendar.startOf(day));
  }
  return starts;
}

/** The buckets of a series. */
export class Timeline {
  readonly starts: number[];
  private lastFound = 0;

  constructor(scope: Scope, interval: Interval | 'MINUTE') {
    this.starts = bucketStarts(scope, interval);
  }

  /** A scan meets instants in nearly their order, so the search sets out from the bucket found last. */
  bucketOf(instant: number): number {
    let bucket = this.lastFound;
    while (bucket > 0 && instant < (this.starts[bucket] ?? 0)) bucket--;
    while (instant >= (this.starts[bucket + 1] ?? Infinity)) bucket++;
    return (this.lastFound = bucket);
  }
}
