import { DAY_MS, InputError, MINUTE_MS } from '@tidemark/dto';
import { IANAZone } from 'luxon';
import { Habit } from '../ambiguity';
import type { Notes } from '../notes';
import { quote } from '../quote';
import type { DateOrder } from '../read-options';
import type { ReadContext } from '../types';
import { orderShownBy, parseWrittenTime, type WrittenTime } from './spellings';

/** Within these years a count's size tells its unit. */
const UNIX_RANGE = { from: Date.UTC(1990, 0), to: Date.UTC(2100, 0) };
const MS_PER_UNIX_UNIT = [1000, 1, 1e-3, 1e-6];

/** As `export` writes a time. */
const CANONICAL_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{3})?Z$/;

/** Spreadsheets count days from the end of 1899. Five digits with a fraction are no other kind of time. */
const SERIAL_DATE = /^[3-6]\d{4}[.,]\d+$/;
const SERIAL_OF_1970 = 25_569;

type TimeContext = Pick<ReadContext, 'timezone' | 'fileTimezone' | 'dateOrder'>;

/** Reads one file's times as instants, and notes what it has to assume. */
export class TimeReader {
  private readonly zone: IANAZone;
  private readonly dateOrder = new Habit<DateOrder>();
  /** Asking for an offset is slow, and a file's lines mostly share their day with the line before. */
  private around = { day: NaN, before: 0, after: 0 };

  constructor(
    private readonly context: TimeContext,
    private readonly notes: Notes,
  ) {
    this.zone = IANAZone.create(context.fileTimezone ?? context.timezone);
  }

  /** A 14/03/2026 among these settles what 04/03/2026 means. */
  learnFrom(times: unknown[]): void {
    for (const time of times) {
      const order = typeof time === 'string' ? orderShownBy(time) : undefined;
      if (order) this.dateOrder.observe(order);
    }
  }

  read(time: string | number): number {
    return this.toInstant(time, false);
  }

  /** For formats that define their times as UTC. */
  readUtc(time: string): number {
    return this.toInstant(time, !this.context.fileTimezone);
  }

  /** Passes on a time that is written as it should be, and leaves to validation whether the calendar has it. */
  readAsIso(time: string | number): string {
    return typeof time === 'string' && CANONICAL_TIME.test(time) ? time : new Date(this.read(time)).toISOString();
  }

  private toInstant(time: string | number, isUtc: boolean): number {
    if (typeof time === 'number' || (/^\d+(\.\d+)?$/.test(time) && !SERIAL_DATE.test(time))) return fromUnixTime(time);
    const { clock, offset, hasTimeOfDay } = SERIAL_DATE.test(time) ? this.fromSerial(time) : this.parse(time);
    if (offset !== undefined) return clock - offset * MINUTE_MS;
    const what = hasTimeOfDay ? 'Times without a zone were read in' : 'Dates without a time were read as midnight in';
    if (isUtc) {
      this.notes.add(`${what} UTC, as the format defines`);
      return clock;
    }
    this.notes.add(`${what} ${this.zone.name}, ${this.context.fileTimezone ? 'as asked' : "the site's zone"}`);
    return this.fromLocalClock(clock);
  }

  private parse(time: string): WrittenTime {
    const stated = this.context.dateOrder;
    if (stated) return parseWrittenTime(time, stated);
    this.learnFrom([time]);
    const { way } = this.dateOrder;
    const written = parseWrittenTime(time, way);
    if (way && written.neededOrder) this.notes.add(`Ambiguous dates were read in the order ${way}, like the others`);
    return written;
  }

  private fromSerial(time: string): WrittenTime {
    this.notes.add("Numbers such as 46095.5 were read as a spreadsheet's dates");
    const clock = Math.round((Number(time.replace(',', '.')) - SERIAL_OF_1970) * DAY_MS);
    return { clock, hasTimeOfDay: true, neededOrder: false };
  }

  private fromLocalClock(clock: number): number {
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
