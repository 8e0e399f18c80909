import type { Scale } from 'chart.js';
import type { BandLook, OffsetBand, PointColors, ValueBands } from './options';

/** What all three forms come down to: a look that holds from one value of an axis to the next band's. */
export interface Band extends BandLook {
  from: number;
  /** The point at which the band starts, unless it starts at a value. */
  offset?: number;
}

/** Throws an error that names the dataset and `cause`, unless `holds`. */
export type Check = (holds: unknown, cause: string) => void;

export function readValueBands({ edges, colors, labels, fade }: ValueBands, scale: Scale, check: Check): Band[] {
  const count = edges.length + 1;
  for (const [name, list] of Object.entries({ colors, labels, fade })) {
    check(!list || list.length === count, `${count} bands need ${count} ${name}, not ${String(list?.length)}`);
  }
  let from = -Infinity;
  return colors.map((color, index) => {
    if (index) {
      const edge = edges[index - 1];
      const value = valueOf(edge, scale);
      check(Number.isFinite(value), `edge ${String(edge)} is not a finite value of the axis`);
      check(value >= from, `edge ${String(edge)} is out of order`);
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
  valueAt: (index: number) => number | undefined,
  check: Check,
): Band[] {
  const offsets = list[0] && typeof list[0] === 'object' ? (list as OffsetBand[]) : runsOf(list as PointColors);
  check(
    offsets === list || !pointCount || list.length === pointCount || list.length === pointCount - 1,
    `${list.length} colors do not fit ${pointCount} points`,
  );
  const bands: Band[] = [];
  let previous = 0;
  for (const band of [{ offset: 0 }, ...offsets]) {
    let { offset } = band;
    if (!Number.isInteger(offset) || offset < previous) check(false, `offset ${offset} is out of order or no index`);
    previous = offset;
    // A null in place of a point has no position, so the band starts at the next point.
    while (offset < pointCount && !Number.isFinite(valueAt(offset))) offset++;
    if (bands.at(-1)?.offset === offset) bands.pop();
    if (offset < pointCount) bands.push({ ...band, offset, from: valueAt(offset) as number });
  }
  return bands;
}

function runsOf(colors: PointColors): OffsetBand[] {
  const runs: OffsetBand[] = [];
  for (let offset = 0; offset < colors.length; offset++) {
    if (!offset || colors[offset] !== colors[offset - 1]) runs.push({ offset, color: colors[offset] });
  }
  return runs;
}
