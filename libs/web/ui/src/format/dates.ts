import type { Day } from '@tidemark/dto';

const STYLES = {
  day: { day: 'numeric', month: 'short' },
  dayInYear: { day: 'numeric', month: 'short', year: 'numeric' },
  weekday: { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  shortMonth: { month: 'short', year: 'numeric' },
  month: { month: 'long', year: 'numeric' },
  time: { hour: 'numeric', minute: '2-digit' },
  dayAndTime: { day: 'numeric', month: 'short', hour: 'numeric', minute: '2-digit' },
  moment: { day: 'numeric', month: 'short', year: 'numeric', hour: 'numeric', minute: '2-digit' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

export type DateStyle = keyof typeof STYLES;

/** Writes dates in a locale's way. The browser's own zone never plays a part. */
export class DateFormats {
  private readonly formats = new Map<string, Intl.DateTimeFormat>();

  /** Without a locale, the browser's. */
  constructor(private readonly locale?: string) {}

  day(day: Day, style: DateStyle = 'dayInYear'): string {
    return this.instant(day, 'UTC', style);
  }

  days(start: Day, end: Day): string {
    return this.format('UTC', 'dayInYear').formatRange(Date.parse(start), Date.parse(end));
  }

  instant(instant: string, timeZone: string, style: DateStyle): string {
    return this.format(timeZone, style).format(Date.parse(instant));
  }

  /** The calendar day that an instant falls on in a zone. */
  dayOf(instant: string, timeZone: string): Day {
    const options = { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' } as const;
    const parts = this.cached(timeZone, 'en-US', options).formatToParts(Date.parse(instant));
    return ['year', 'month', 'day'].map((name) => parts.find(({ type }) => type === name)?.value).join('-');
  }

  private format(timeZone: string, style: DateStyle): Intl.DateTimeFormat {
    return this.cached(`${style} ${timeZone}`, this.locale, { ...STYLES[style], timeZone });
  }

  private cached(key: string, locale: string | undefined, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const format = this.formats.get(key) ?? new Intl.DateTimeFormat(locale, options);
    this.formats.set(key, format);
    return format;
  }
}

export const dates = new DateFormats();
