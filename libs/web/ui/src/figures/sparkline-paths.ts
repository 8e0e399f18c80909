const MAX_POINTS = 120;

function mean(values: readonly (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length ? known.reduce((sum, value) => sum + value) / known.length : null;
}

function thinned(values: readonly (number | null)[]): (number | null)[] {
  const size = Math.max(1, Math.ceil(values.length / MAX_POINTS));
  return Array.from({ length: Math.ceil(values.length / size) }, (_, at) =>
    mean(values.slice(at * size, (at + 1) * size)),
  );
}

/** SVG paths in a box of 100 by 100, with zero at the bottom. Gaps are bridged. */
export function sparklinePaths(values: readonly (number | null)[]): { line: string; area: string } {
  const heights = thinned(values.length === 1 ? [...values, ...values] : values);
  const top = Math.max(...heights.map((height) => height ?? 0)) || 1;
  const round = (fraction: number): number => Math.round(fraction * 1000) / 10;
  const points = heights.flatMap((height, at) =>
    height === null ? [] : [{ x: round(at / (heights.length - 1)), y: round(1 - height / top) }],
  );
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return { line: '', area: '' };
  const line = `M${points.map(({ x, y }) => `${x},${y}`).join('L')}`;
  return { line, area: `${line}L${last.x},100L${first.x},100Z` };
}
