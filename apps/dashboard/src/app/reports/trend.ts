import type { Plot, Series } from '@tidemark/charts';
import type { Interval } from '@tidemark/dto';
import { type Change, changeOf, dates, numbers } from '@tidemark/ui';
import type { Days } from '../view/ranges';
import type { Metric } from './metrics';
import { type TimeSlot, timeSlots } from './time-slots';

export type Figures<Name extends string> = Record<Name, number | null>;

/** Some figures of a report, in all and by bucket. */
export interface Readings<Name extends string> {
  totals: Figures<Name>;
  series: { start: string; totals: Figures<Name> }[];
  /** False if nothing was recorded, which differs from a figure of zero. */
  hasData: boolean;
}

/** A report's `Span` fragment. */
export interface Span extends Days {
  until: string | null;
}

export class Period<Name extends string> {
  readonly slots: TimeSlot[];

  constructor(
    readonly span: Span,
    readonly readings: Readings<Name>,
    readonly interval: Interval,
    timezone: string,
    now: number,
  ) {
    const until = span.until ? Date.parse(span.until) : now;
    const instants = readings.series.map(({ start }) => start);
    this.slots = timeSlots(instants, { start: span.start, end: span.end, interval, timezone, until });
  }

  values(name: Name): (number | null)[] {
    return this.readings.series.map(({ totals }, index) => (this.slots[index]?.isAhead ? null : totals[name]));
  }

  series(name: Name, { label, unit, thresholds }: Metric, role: Series['role']): Series {
    const total = unit === 'count' ? (this.readings.totals[name] ?? undefined) : undefined;
    return {
      name: label,
      role,
      unit,
      total,
      values: this.values(name),
      thresholds: role === 'main' ? thresholds : undefined,
    };
  }
}

/** Figures over time, beside those of the period that they are compared with. */
export class Trend<Name extends string> {
  constructor(
    readonly current: Period<Name>,
    readonly earlier?: Period<Name>,
  ) {}

  get isEmpty(): boolean {
    return !this.current.readings.hasData;
  }

  total(name: Name): number | null {
    return this.current.readings.totals[name];
  }

  change(name: Name, { lowerIsBetter }: Metric): Change | undefined {
    if (!this.earlier) return undefined;
    const { totals, hasData } = this.earlier.readings;
    return changeOf({ value: this.total(name), earlier: totals[name], hadData: hasData, lowerIsBetter });
  }

  /** A figure's definition, and what its change is measured against. */
  explain(name: Name, { definition, unit }: Metric): string {
    if (!this.earlier?.readings.hasData) return definition;
    const { span, readings } = this.earlier;
    const cut = span.until ? ', up to the same time of day' : '';
    return `${definition}\n${dates.days(span.start, span.end)}${cut}: ${numbers.full(readings.totals[name], unit)}`;
  }

  /** An unfinished bucket is left out, since a line without axes would show it as a fall. */
  sparkline(name: Name): (number | null)[] {
    const { slots } = this.current;
    const begun = this.current.values(name).filter((_, index) => !slots[index]?.isAhead);
    return begun.length > 2 && slots[begun.length - 1]?.unfinished ? begun.slice(0, -1) : begun;
  }

  plot(name: Name, metric: Metric, kind: Plot['kind'] = 'line', more: Series[] = []): Plot {
    const { slots, interval } = this.current;
    const slotName = interval.charAt(0) + interval.slice(1).toLowerCase();
    return {
      kind,
      slotName,
      slots,
      series: [this.current.series(name, metric, 'main'), ...this.overlay(name, metric), ...more],
    };
  }

  private overlay(name: Name, metric: Metric): Series[] {
    if (!this.earlier?.readings.hasData) return [];
    const { span, slots } = this.earlier;
    const series = this.earlier.series(name, metric, 'comparison');
    return [
      {
        ...series,
        name: dates.days(span.start, span.end),
        total: undefined,
        slotLabels: slots.map(({ label }) => label),
      },
    ];
  }
}
