import { DAY_MS, InputError } from '@tidemark/dto';
import { IANAZone } from 'luxon';
import type { Notes } from '../notes';
import { quote } from '../quote';
import { parseWrittenTime } from './spellings';

const MINUTE_MS = 60_000;

/** Within these years a count's size tells its unit. */
const UNIX_RANGE = { from: Date.UTC(1990, 0), to: Date.UTC(2100, 0) };
const MS_PER_UNIX_UNIT = [1000, 1, 1e-3, 1e-6];

/** Reads one file's times as instants, and notes what it has to assume. */
export class TimeReader {
  private readonly zone: IANAZone;
  /** Asking for an offset is slow, and a file's lines mostly share their day with the line before. */
  private around = { day: NaN, before: 0, after: 0 };

  constructor(
    timezone: string,
    private readonly notes: Notes,
  ) {
    this.zone = IANAZone.create(timezone);
  }

  read(time: string | number): number {
    if (typeof time === 'number' || /^\d+(\.\d+)?$/.test(time)) return fromUnixTime(time);
    const { clock, offset, hasTimeOfDay } = parseWrittenTime(time);
    if (offset !== undefined) return clock - offset * MINUTE_MS;
    const what = hasTimeOfDay ? 'Times without a zone were read in' : 'Dates without a time were read as midnight in';
    this.notes.add(`${what} ${this.zone.name}, the site's zone`);
    return this.fromSiteClock(clock);
  }

  /** For formats that define their times as UTC. */
  readUtc(time: string): number {
    const { clock, offset } = parseWrittenTime(time);
    if (offset === undefined) this.notes.add('Times without a zone were read in UTC, as the format defines');
    return clock - (offset ?? 0) * MINUTE_MS;
  }

  private fromSiteClock(clock: number): number {
    const day = Math.floor(clock / DAY_MS);
    if (day !== this.around.day) {
      this.around = { day, before: this.offsetAt((day - 1) * DAY_MS), after: this.offsetAt((day + 2) * DAY_MS) };
    }
    const { before, after } = this.around;
    if (before === after) return clock - before;
    const [first, second] = [before, after].filter((offset) => this.offsetAt(clock - offset) === offset);
    if (first === undefined || second !== undefined) {
      this.notes.add('Times that a change of the clocks skipped or repeated were read as before the change');
    }
    return clock - (first ?? before);
  }

  private offsetAt(ms: number): number {
    return Math.round(this.zone.offset(ms) * MINUTE_MS);
  }
}

function fromUnixTime(count: string | number): number {
  for (const unit of MS_PER_UNIX_UNIT) {
    // The nudge keeps 0.123 s, which a float holds as 0.12299…, from losing a millisecond.
    const ms = Math.floor(Number(count) * unit + 0.001);
    if (ms >= UNIX_RANGE.from && ms < UNIX_RANGE.to) return ms;
  }
  throw new InputError(`${quote(String(count))} is not a Unix time from 1990 to 2099`);
}
