import type { Slot } from '@tidemark/charts';
import { addDays, type Day, type Interval } from '@tidemark/dto';
import { dates } from '@tidemark/ui';
import { type Days, lengthOf } from '../view/ranges';

/** A bucket of a series, with the days that it covers. */
export interface TimeSlot extends Slot, Days {
  /** It lies after the moment that the figures reach, so its zeros mean nothing. */
  isAhead: boolean;
}

export interface Timeline extends Days {
  interval: Interval;
  timezone: string;
  /** The moment that the figures reach. */
  until: number;
}

const isWeekend = (day: Day): boolean => [0, 6].includes(new Date(day).getUTCDay());

function namesOf(instant: string, { start, end }: Days, timeline: Timeline): Pick<Slot, 'key' | 'label' | 'tick'> {
  const { interval, timezone } = timeline;
  const days = lengthOf(timeline);
  const tick = dates.day(start, days > 366 ? 'dayInYear' : 'day');
  switch (interval) {
    case 'HOUR':
      return {
        key: instant,
        label: dates.instant(instant, timezone, 'dayAndTime'),
        tick: dates.instant(instant, timezone, days > 1 ? 'dayAndTime' : 'time'),
      };
    case 'DAY':
      return { key: start, label: dates.day(start, 'weekday'), tick };
    case 'WEEK':
      return { key: start, label: dates.days(start, end), tick };
    case 'MONTH': {
      const isWhole = start.endsWith('-01') && addDays(end, 1).endsWith('-01');
      return {
        key: start,
        label: isWhole ? dates.day(start, 'month') : dates.days(start, end),
        tick: dates.day(start, 'shortMonth'),
      };
    }
  }
}

/** The slots of a series whose buckets begin at these instants. */
export function timeSlots(instants: readonly string[], timeline: Timeline): TimeSlot[] {
  const { interval, timezone, until } = timeline;
  const isWithinDays = interval === 'HOUR' || interval === 'DAY';
  const starts = instants.map((instant) => dates.dayOf(instant, timezone));
  const isUnderWay = dates.dayOf(new Date(until).toISOString(), timezone) <= timeline.end;
  const reached = instants.findLastIndex((instant) => Date.parse(instant) <= until);
  return instants.map((instant, index) => {
    const [start = timeline.start, next] = [starts[index], starts[index + 1]];
    const days = { start, end: isWithinDays ? start : next ? addDays(next, -1) : timeline.end };
    return {
      ...days,
      ...namesOf(instant, days, timeline),
      weekend: isWithinDays && lengthOf(timeline) > 1 && isWeekend(start),
      unfinished: isUnderWay && index === reached,
      isAhead: index > reached,
    };
  });
}
