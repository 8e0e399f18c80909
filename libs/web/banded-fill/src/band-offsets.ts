import type { BandLook, OffsetBand } from './options';

/**
 * Builds a list of offsets in one pass: a new band starts wherever the look changes.
 * `lookOf` returns a colour, a look, or null for the dataset's own colour.
 */
export function bandOffsets<Point>(
  data: readonly Point[],
  lookOf: (point: Point, index: number) => BandLook | string | null,
): OffsetBand[] {
  const bands: OffsetBand[] = [];
  let last: OffsetBand | undefined;
  for (let offset = 0; offset < data.length; offset++) {
    const given = lookOf(data[offset] as Point, offset);
    const look = given && typeof given === 'object' ? given : { color: given };
    if (!last || look.color !== last.color || look.label !== last.label || look.fade !== last.fade) {
      bands.push((last = { ...look, offset }));
    }
  }
  return bands;
}
