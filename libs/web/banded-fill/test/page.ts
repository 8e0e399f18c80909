// The helpers that tests call inside the browser, where they are globals.
import Chart from 'chart.js/auto';
import 'chartjs-adapter-luxon';
import { BandedLineController, bandLegendLabels, bandOffsets } from '../src';

Chart.register(BandedLineController);

const [GREEN, AMBER, RED, BLUE] = ['#00a000', '#f0a000', '#dc0000', '#0050dc'];

/** A chart without axes, legend or padding: by default 400 by 200 pixels, with y from 0 to 100. */
function draw(
  datasets: any,
  { type = 'bandedLine', labels, x, y, scales, plugins, canvas, ...options }: any = {},
): any {
  canvas ??= document.body.appendChild(Object.assign(document.createElement('canvas'), { width: 400, height: 200 }));
  return new Chart(canvas, {
    type,
    data: { labels, datasets: [datasets].flat().map((dataset) => ({ borderWidth: 0, pointRadius: 0, ...dataset })) },
    options: {
      responsive: false,
      animation: false,
      layout: { autoPadding: false },
      scales: { x: { type: 'linear', display: false, ...x }, y: { display: false, min: 0, max: 100, ...y }, ...scales },
      plugins: { legend: false, colors: false, ...plugins },
      ...options,
    },
  });
}

/** Points at x = 0, 1, 2… */
const points = (...values: (number | null)[]) => values.map((y, x) => ({ x, y }));
const flat = (count: number, y = 100) => Array.from({ length: count }, (_, x) => ({ x, y }));
const wave = (count: number) => flat(count).map(({ x }) => ({ x, y: 55 + 40 * Math.sin((x / count) * 13) }));

const hex = (rgba: ArrayLike<number>) =>
  `#${Array.from(rgba, (level) => level.toString(16).padStart(2, '0')).join('')}`.replace(/^(.{7})ff$/, '$1');

/** The device pixel under a position in CSS pixels, as `#rrggbb`, or `#rrggbbaa` unless it is opaque. */
function pixel({ ctx, currentDevicePixelRatio: ratio }: any, x: number, y: number) {
  return hex(ctx.getImageData(Math.floor(x * ratio), Math.floor(y * ratio), 1, 1).data);
}

const colorAt = (chart: any, x: unknown, y: number) =>
  pixel(chart, chart.scales.x.getPixelForValue(x), chart.scales.y.getPixelForValue(y));

const alphaAt = (chart: any, x: number, y: number) => parseInt(colorAt(chart, x, y).slice(7) || 'ff', 16) / 255;

const pixelsOf = ({ ctx, canvas }: any): Uint8ClampedArray => ctx.getImageData(0, 0, canvas.width, canvas.height).data;

/** One row of device pixels as runs of [colour, length]. */
function runsAcross({ ctx, canvas }: any, row: number) {
  const { data } = ctx.getImageData(0, row, canvas.width, 1);
  const runs: [string, number][] = [];
  for (let at = 0; at < data.length; at += 4) {
    const color = hex(data.subarray(at, at + 4));
    if (runs.at(-1)?.[0] === color) runs.at(-1)![1]++;
    else runs.push([color, 1]);
  }
  return runs;
}

/**
 * Holds a banded chart against a stock one of the same shape. Wherever the stock chart is solid blue,
 * the banded one must have the colour that `expected` gives for the values at the pixel's centre.
 */
function compare(banded: any, stock: any, expected: (x: number, y: number) => string) {
  const [actual, shape] = [pixelsOf(banded), pixelsOf(stock)];
  const { scales, canvas, currentDevicePixelRatio: ratio } = stock;
  const valuesAlong = (scale: any, length: number) =>
    Array.from({ length }, (_, index) => scale.getValueForPixel((index + 0.5) / ratio));
  const [xs, ys] = [valuesAlong(scales.x, canvas.width), valuesAlong(scales.y, canvas.height)];
  const rgbOf = (data: Uint8ClampedArray, at: number) => (data[at]! << 16) | (data[at + 1]! << 8) | data[at + 2]!;
  const numberOf = (color: string) => parseInt(color.slice(1), 16);
  const seen = new Set<string>();
  let [wrongColor, wrongShape] = [0, 0];
  for (let at = 0; at < shape.length; at += 4) {
    if (Math.abs(actual[at + 3]! - shape[at + 3]!) > 2) wrongShape++;
    if (shape[at + 3] !== 255 || rgbOf(shape, at) !== numberOf(BLUE)) continue;
    const color = expected(xs[(at / 4) % canvas.width], ys[Math.floor(at / 4 / canvas.width)]);
    seen.add(color);
    if (rgbOf(actual, at) !== numberOf(color)) wrongColor++;
  }
  return { colors: seen.size, wrongColor, wrongShape };
}

/** Draws the same scene with bands and as a stock blue line chart. `before` are other datasets, listed first. */
function drawPair({ bands, bandStyle, before = [], ...dataset }: any, options?: any) {
  const datasets = (own: object, type: string) =>
    [...before, { ...dataset, ...own }].map((each) => ({
      type,
      fill: true,
      ...each,
      data: structuredClone(each.data),
    }));
  return [
    draw(datasets({ bands, bandStyle }, 'bandedLine'), options),
    draw(datasets({ backgroundColor: BLUE, borderColor: BLUE }, 'line'), { ...options, type: 'line' }),
  ] as const;
}

const colors = [GREEN, AMBER, RED];
const byValue = (axis: string, ...edges: unknown[]) => ({ axis, edges, colors });
const rate = (value: number, low: number, high: number) => (value < low ? GREEN : value < high ? AMBER : RED);

const helpers = {
  ...{ Chart: Chart as any, bandLegendLabels, bandOffsets, GREEN, AMBER, RED, BLUE, colors, byValue, rate },
  ...{ draw, drawPair, points, flat, wave, pixel, pixelsOf, colorAt, alphaAt, runsAcross, compare },
};
export type Helpers = typeof helpers;
Object.assign(window, { helpers });
