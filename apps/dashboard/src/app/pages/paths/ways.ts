import type { PathRow, Paths } from '@tidemark/dto';

/** One way to or from the page. Together, a side's ways hold all of its views. */
export interface Way {
  label: string;
  views: number;
  kind: 'page' | 'outside' | 'rest';
}

/** How much of the height the page in the middle takes. */
const MIDDLE = 0.44;
/** The flow is drawn this many rows high, and this wide. */
export const FLOW_WIDTH = 100;

function waysOf(pages: PathRow[], outside: Way, views: number): Way[] {
  const named = pages.map(({ value, views }): Way => ({ label: value ?? '', views, kind: 'page' }));
  const rest = [outside, ...named].reduce((left, way) => left - way.views, views);
  const others: Way = { label: 'Other pages', views: rest, kind: 'rest' };
  return [outside, ...named, others].filter((way) => way.views > 0);
}

export const waysIn = ({ previous, entries, views }: Paths): Way[] =>
  waysOf(previous, { label: 'Entered the site here', views: entries, kind: 'outside' }, views);

export const waysOut = ({ next, exits, views }: Paths): Way[] =>
  waysOf(next, { label: 'Left the site', views: exits, kind: 'outside' }, views);

/** An SVG path for each way, from its row at the left to its share of the page at the right. A row is 1 high. */
export function ribbonsOf(ways: Way[], rows: number): string[] {
  const total = ways.reduce((sum, way) => sum + way.views, 0);
  const most = Math.max(...ways.map((way) => way.views));
  const [width, bend] = [FLOW_WIDTH, FLOW_WIDTH / 2];
  let reached = (rows * (1 - MIDDLE)) / 2;
  return ways.map(({ views }, index) => {
    const middle = (rows - ways.length) / 2 + index + 0.5;
    const half = Math.max(0.02, (0.42 * views) / most);
    const [top, bottom] = [reached, (reached += (rows * MIDDLE * views) / total)];
    return (
      `M0 ${middle - half} C${bend} ${middle - half} ${bend} ${top} ${width} ${top} ` +
      `V${bottom} C${bend} ${bottom} ${bend} ${middle + half} 0 ${middle + half} Z`
    );
  });
}
