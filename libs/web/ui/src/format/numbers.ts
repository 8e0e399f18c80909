/** What a number counts. Times are `seconds` for sessions and `milliseconds` for speed, as the API gives them. */
export type Unit = 'count' | 'decimal' | 'percent' | 'seconds' | 'milliseconds' | 'score';

export const NO_VALUE = '–';

const CSV_SUFFIXES: Partial<Record<Unit, string>> = { percent: ' (%)', seconds: ' (s)', milliseconds: ' (ms)' };

/** A column's heading in a file, whose cells are bare numbers. */
export function withUnit(label: string, unit: Unit): string {
  return label + (CSV_SUFFIXES[unit] ?? '');
}

export class NumberFormats {
  private readonly formats = new Map<string, Intl.NumberFormat>();

  /** Without a locale, the browser's. */
  constructor(private readonly locale?: string) {}

  /** For cards, tables and tooltips. Counts are never rounded, and decimals line up in a column. */
  full(value: number | null | undefined, unit: Unit): string {
    if (value === null || value === undefined) return NO_VALUE;
    switch (unit) {
      case 'count':
        return this.digits(value, 0);
      case 'decimal':
        return this.digits(value, 2);
      case 'score':
        return this.digits(value, 3);
      case 'percent':
        return this.format(value / 100, { style: 'percent', minimumFractionDigits: 1 });
      case 'seconds':
        return this.duration(value);
      case 'milliseconds':
        return Math.round(value) < 1000 ? `${this.digits(value, 0)} ms` : `${this.digits(value / 1000, 2)} s`;
    }
  }

  /** For the ticks of an axis. */
  short(value: number, unit: Unit): string {
    if (value === 0 && unit !== 'percent') return this.digits(0, 0);
    if (unit === 'seconds') return this.duration(value).replace(/ 0[ms]$/, '');
    if (unit === 'percent') return this.share(value / 100);
    const brief = (amount: number): string => this.format(amount, { maximumSignificantDigits: 3 });
    if (unit === 'milliseconds') return value < 999.5 ? `${brief(value)} ms` : `${brief(value / 1000)} s`;
    if (unit !== 'count') return brief(value);
    return this.format(value, { notation: 'compact', maximumSignificantDigits: 3 }).replace(/K$/, 'k');
  }

  /** A part of a whole, where 1 is all of it. */
  share(fraction: number, maximumFractionDigits = 1): string {
    const smallest = 10 ** -(maximumFractionDigits + 2);
    const options = { style: 'percent', maximumFractionDigits } as const;
    return fraction > 0 && fraction < smallest ? `<${this.format(smallest, options)}` : this.format(fraction, options);
  }

  private duration(exactSeconds: number): string {
    const seconds = Math.round(exactSeconds);
    if (seconds < 60) return `${this.digits(seconds, 0)}s`;
    const [large, small, units] =
      seconds < 3600 ? [seconds / 60, seconds % 60, 'ms'] : [seconds / 3600, (seconds / 60) % 60, 'hm'];
    return [large, small].map((part, index) => this.digits(Math.floor(part), 0) + units.charAt(index)).join(' ');
  }

  private digits(value: number, decimals: number): string {
    return this.format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  }

  // Making an Intl format costs far more than using one.
  private format(value: number, options: Intl.NumberFormatOptions): string {
    const key = JSON.stringify(options);
    const format = this.formats.get(key) ?? new Intl.NumberFormat(this.locale, options);
    this.formats.set(key, format);
    return format.format(value);
  }
}

export const numbers = new NumberFormats();
