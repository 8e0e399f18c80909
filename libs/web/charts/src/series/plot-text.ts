import { numbers, type Table } from '@tidemark/ui';
import type { Plot, Series } from './plot';
import { colorOf } from './plot-look';

export interface Reading {
  label: string;
  lines: { name: string; color: string; value: string; share: string }[];
  notes: readonly string[];
}

/** What a tooltip says about one slot. */
export function readingAt({ slots, series }: Plot, index: number): Reading {
  const slot = slots[index];
  return {
    label: `${slot?.label ?? ''}${slot?.unfinished ? ', so far' : ''}`,
    notes: slot?.notes ?? [],
    lines: series.map((line) => {
      const value = line.values[index] ?? null;
      return {
        name: line.slotLabels?.[index] ?? line.name,
        color: colorOf(line, index),
        value: numbers.full(value, line.unit),
        share: line.total && value !== null ? `${numbers.share(value / line.total)} of total` : '',
      };
    }),
  };
}

function describe({ name, unit, values }: Series, { slots }: Plot): string {
  const known = values.flatMap((value, index) => (value === null ? [] : [{ value, label: slots[index]?.label ?? '' }]));
  if (!known.length) return `${name}: no data.`;
  const [highest, lowest] = [1, -1].map((sign) => {
    const { value, label } = known.reduce((best, point) => (sign * point.value > sign * best.value ? point : best));
    return `${numbers.full(value, unit)} (${label})`;
  }) as [string, string];
  return `${name}: highest ${highest}, lowest ${lowest}.`;
}

/** The chart in a few sentences, for those who cannot see it. */
export function summaryOf(plot: Plot): string {
  const { slots, slotName, series } = plot;
  const span = `By ${slotName.toLowerCase()}, from ${slots[0]?.label ?? ''} to ${slots.at(-1)?.label ?? ''}.`;
  return [span, ...series.filter(({ role }) => role !== 'comparison').map((line) => describe(line, plot))].join(' ');
}

export function tableOf({ slotName, slots, series }: Plot): Table {
  return {
    columns: [{ label: slotName }, ...series.map(({ name, unit }) => ({ label: name, unit }))],
    rows: slots.map(({ key, label }, index) => ({
      key,
      label,
      cells: series.map(({ values }) => ({ value: values[index] ?? null })),
    })),
  };
}
