import type { Scale } from 'chart.js';
import type { Band } from './band';
import { bandOffsets } from './band-offsets';
import type { OffsetBand, PointColors, ValueBands } from './options';

/** Throws an error that names the dataset and the cause. */
export type Refuse = (cause: string) => never;

export function readValueBands(
  { edges = [], colors = [], labels, fade }: Partial<ValueBands>,
  scale: Scale | undefined,
  refuse: Refuse,
): Band[] {
  if (!scale) refuse('axis is not x or y');
  for (const [name, list] of Object.entries({ colors, labels, fade })) {
    if (list && list.length !== edges.length + 1) refuse(`${list.length} ${name} do not fit ${edges.length} edges`);
  }
  let from = -Infinity;
  return colors.map((color, index) => {
    if (index) {
      const edge = edges[index - 1] as string;
      const value = valueOf(edge, scale);
      if (!Number.isFinite(value)) refuse(`edge ${edge} is not finite on its axis`);
      if (value < from) refuse(`edge ${edge} is out of order`);
      from = value;
    }
    return { from, color, label: labels?.[index], fade: fade?.[index] };
  });
}

function valueOf(edge: unknown, scale: Scale): number {
  if (typeof edge === 'number') return edge;
  if (scale.type !== 'category') return scale.parse(edge) as number;
  // A category scale's own `parse` would add an unknown label to the chart.
  const index = scale.getLabels().indexOf(edge as string);
  return index < 0 ? NaN : index;
}

export function readPointBands(
  list: PointColors | readonly OffsetBand[],
  pointCount: number,
  valueAt: (index: number) => number,
  refuse: Refuse,
): Band[] {
  if (!(list[0] && typeof list[0] === 'object')) {
    if (!list.length || !pointCount) return [];
    // The last point starts no fill, so its colour may be left out.
    if (list.length > pointCount || list.length < pointCount - 1) {
      refuse(`${list.length} colors do not fit ${pointCount} points`);
    }
    list = bandOffsets(list as PointColors, (color) => color);
  }
  const bands: Band[] = [];
  let previous = 0;
  for (const { offset: given, color, label, fade } of [{ offset: 0 }, ...list] as OffsetBand[]) {
    if (!Number.isInteger(given)) refuse(`offset ${given} is not an index`);
    if (given < previous) refuse(`offset ${given} is out of order`);
    // A null in place of a point has no position, so the band starts at the next point.
    let offset = given;
    while (offset < pointCount && !Number.isFinite(valueAt(offset))) offset++;
    if (offset < pointCount) {
      if (given === previous) bands.pop();
      bands.push({ from: valueAt(offset), color, label, fade, offset });
    }
    previous = given;
  }
  return bands;
}

/** A canvas would ignore a bad colour and paint with the last good one. A gradient refuses it. */
export function checkColor(color: Band['color'], ctx: CanvasRenderingContext2D, refuse: Refuse): void {
  try {
    ctx.createLinearGradient(0, 0, 0, 0).addColorStop(0, color ?? '#0000');
  } catch {
    refuse(`${color as string} is not a color`);
  }
}
