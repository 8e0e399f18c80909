import { DAY_MS, MINUTE_MS } from '@tidemark/dto';
import { LRUCache } from 'lru-cache';
import { IANAZone } from 'luxon';

/** Converts between instants and the days of one time zone. Days are counted from 1970-01-01. */
export class Calendar {
  private static readonly byZone = new Map<string, Calendar>();

  // Asking Intl for an offset takes microseconds, too long to do for every event.
  private readonly starts = new LRUCache<number, number>({ max: 4096, memoMethod: (day) => this.findStart(day) });

  private constructor(private readonly zone: IANAZone) {}

  static of(timezone: string): Calendar {
    const calendar = Calendar.byZone.get(timezone) ?? new Calendar(IANAZone.create(timezone));
    Calendar.byZone.set(timezone, calendar);
    return calendar;
  }

  dayOf(instant: number): number {
    let day = Math.floor(instant / DAY_MS);
    while (instant < this.startOf(day)) day--;
    while (instant >= this.startOf(day + 1)) day++;
    return day;
  }

  today(): number {
    return this.dayOf(Date.now());
  }

  /** The day's first instant, which is not midnight where the clocks skip it. */
  startOf(day: number): number {
    return this.starts.memo(day);
  }

  /** The instant on `day` at which the clock shows what it shows at `instant`. */
  sameTimeOn(day: number, instant: number): number {
    const sinceMidnight = this.wallClock(instant) - this.dayOf(instant) * DAY_MS;
    return Math.min(this.firstInstantShowing(day * DAY_MS + sinceMidnight), this.startOf(day + 1) - 1);
  }

  private findStart(day: number): number {
    return this.firstInstantShowing(day * DAY_MS);
  }

  /** The first instant at which the clock shows this time or later. */
  private firstInstantShowing(wallClock: number): number {
    const offsets = [this.offset(wallClock - DAY_MS), this.offset(wallClock + DAY_MS)];
    let [early, late] = [wallClock - Math.max(...offsets), wallClock - Math.min(...offsets)];
    if (early === late || this.wallClock(early) >= wallClock) return early;
    while (late - early > 1) {
      const middle = Math.floor((early + late) / 2);
      if (this.wallClock(middle) >= wallClock) late = middle;
      else early = middle;
    }
    return late;
  }

  private wallClock(instant: number): number {
    return instant + this.offset(instant);
  }

  private offset(instant: number): number {
    return Math.round(this.zone.offset(instant) * MINUTE_MS);
  }
}
