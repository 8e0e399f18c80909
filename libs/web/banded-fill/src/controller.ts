import { type ChartMeta, defaults, LineController, type LineOptions, type Scale, type UpdateMode } from 'chart.js';
import { fadeLineOf, withStackTarget } from './fill-target';
import { bandLegendLabels } from './legend';
import { BandedLineElement } from './line-element';
import type { BandLook, BandOptions, Bands, BandStyle, ValueBands } from './options';
import { type Band, type Check, readPointBands, readValueBands } from './read-bands';
import { paintStrip, type Span } from './strip';
import { drawThresholds } from './thresholds';

type Options = Record<string, unknown>;
type Position = Record<string, number>;
type Meta = ChartMeta & Record<'xScale' | 'yScale' | 'iScale' | 'vScale', Scale> & { dataset: BandedLineElement };
type Settings = BandOptions & { backgroundColor?: unknown; pointRadius?: unknown; stack?: string; _data?: Position[] };

/** The chart type `bandedLine`: a line chart whose fill changes colour at hard edges. */
export class BandedLineController extends LineController {
  static override id = 'bandedLine';
  static override defaults = { fill: true };
  static overrides = {
    ...(LineController as { overrides?: object }).overrides,
    plugins: { legend: { labels: { generateLabels: bandLegendLabels } } },
  };

  /** The dataset's bands as of the last update, whichever form they were given in. */
  bands: Band[] = [];
  #settings: Settings = {};
  #style: BandStyle = {};
  #scale!: Scale;
  #lineOptions!: LineOptions;
  #spans: Span[] = [];
  #paints = {};
  #paintedFor = '';
  /** Whether the edges have stopped moving since the last update, so that a hover has nothing to work out. */
  #settled = false;

  override addElements(): void {
    super.addElements();
    this.getMeta().dataset = new BandedLineElement({ beforeDraw: () => this.#paint() });
  }

  // Bands are read here, before layout, as the legend must know their labels to claim its space.
  override buildOrUpdateElements(resetNewElements?: boolean): void {
    this.bands = [];
    super.buildOrUpdateElements(resetNewElements);
    const { chart, index: datasetIndex } = this;
    const dataset = this.getDataset();
    const meta = this.getMeta() as Meta;
    // Chart.js's option resolver would pick one entry of a list, and wrap every object in a proxy.
    const settings = (this.#settings = {
      ...defaults.datasets.bandedLine,
      ...chart.config.options?.datasets?.bandedLine,
      ...dataset,
    } as Settings);
    const check: Check = (holds, cause) => {
      if (!holds) throw new Error(`Bands of dataset "${dataset.label ?? datasetIndex}": ${cause}`);
    };
    const { bands, backgroundColor, _data: undecimated } = settings;
    const list = Array.isArray(backgroundColor) ? (backgroundColor as Bands) : undefined;
    const given = (typeof bands === 'function' ? bands({ chart, dataset, datasetIndex }) : bands) ?? list ?? [];
    const { axis, edges, colors, labels } = given as Partial<ValueBands>;
    this.#style = { points: !!list, thresholds: !!labels, ...settings.bandStyle };

    if (Array.isArray(given)) {
      const { axis } = (this.#scale = meta.iScale);
      const valueAt = (index: number): number | undefined => (undecimated?.[index] ?? this.#parsed(index))?.[axis];
      if (given.length) this.bands = readPointBands(given, (undecimated ?? meta.data).length, valueAt, check);
    } else {
      check(
        (axis === 'x' || axis === 'y') && Array.isArray(edges) && Array.isArray(colors),
        'expected a list or { axis: "x" | "y", edges, colors }',
      );
      this.#scale = axis === 'x' ? meta.xScale : meta.yScale;
      this.bands = readValueBands(given as ValueBands, this.#scale, check);
    }
  }

  override update(mode: UpdateMode): void {
    super.update(mode);
    this.#lineOptions = this.resolveDatasetElementOptions(mode) as unknown as LineOptions;
    this.#settled = false;
  }

  override draw(): void {
    super.draw();
    const { thresholds, thresholdColor } = this.#style;
    if (thresholds && this.bands.length) {
      drawThresholds(this.chart, this.#spans, this.#scale.isHorizontal(), thresholdColor);
    }
  }

  /** The band that a point lies in. `index` is a tooltip item's `dataIndex`. */
  getBand(index: number): BandLook | undefined {
    const { bands } = this;
    const parsed = this.#parsed(index);
    if (!parsed || !bands[0]) return undefined;
    const scale = this.#scale;
    const isValueAxis = scale === this.getMeta().vScale;
    const { stacked = this.#settings.stack !== undefined } = scale.options as { stacked?: boolean };
    const value = isValueAxis && stacked ? this.applyStack(scale, parsed as never) : (parsed[scale.axis] as number);
    const byOffset = bands[0].offset !== undefined && !this.#settings._data;
    let low = 0;
    for (let high = bands.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      const { from, offset } = bands[middle] as Required<Band>;
      // A limit includes its own value, while a period includes its start.
      if (byOffset ? index >= offset : isValueAxis ? value > from : value >= from) low = middle;
      else high = middle;
    }
    return bands[low];
  }

  protected override getLabelAndValue(index: number): { label: string; value: string } {
    const text = super.getLabelAndValue(index);
    const label = this.getBand(index)?.label;
    if (label) text.value += ` (${label})`;
    return text;
  }

  protected override resolveDatasetElementOptions(mode: UpdateMode): Options {
    const options = super.resolveDatasetElementOptions(mode);
    return {
      ...options,
      ...(Array.isArray(this.#settings.backgroundColor) && { backgroundColor: '#0000' }),
      fill: withStackTarget(options['fill'] as LineOptions['fill'], (this.getMeta() as Meta).vScale, this.index),
    };
  }

  protected override resolveDataElementOptions(index: number, mode: UpdateMode): Options {
    const options = super.resolveDataElementOptions(index, mode);
    if (!this.#style.points) return options;
    const color = this.getBand(index)?.color;
    return {
      ...options,
      ...(color && { backgroundColor: color, borderColor: color }),
      // Points that are not drawn keep sharing one set of options, which spares the work per point.
      $shared: !options['radius'] && options['$shared'],
    };
  }

  #parsed(index: number): Position | undefined {
    return this.getParsed(index) as unknown as Position | undefined;
  }

  #paint(): void {
    const { chart } = this;
    if (!this.bands.length || !chart.isDatasetVisible(this.index)) return;
    const meta = this.getMeta() as Meta;
    if (!this.#settled) {
      const spans = (this.#spans = this.#placeBands());
      const { stroke, opacity } = this.#style;
      const { backgroundColor, borderColor, fill } = this.#lineOptions;
      const alongX = this.#scale.isHorizontal();
      const fadeLine = spans.some((span) => span.fade) ? fadeLineOf(fill, meta.vScale) : undefined;
      const { width, height, currentDevicePixelRatio } = chart;
      const key = JSON.stringify([
        spans,
        alongX,
        stroke,
        opacity,
        fadeLine,
        backgroundColor,
        borderColor,
        width,
        height,
        currentDevicePixelRatio,
      ]);
      if (key !== this.#paintedFor) {
        this.#paintedFor = key;
        this.#paints = {
          backgroundColor: paintStrip(chart, spans, alongX, backgroundColor, opacity, fadeLine),
          ...(stroke && { borderColor: paintStrip(chart, spans, alongX, borderColor) }),
        };
      }
    }
    Object.assign(meta.dataset.options, this.#paints);
  }

  #placeBands(): Span[] {
    const { bands, chart } = this;
    const scale = this.#scale;
    const { axis, min, max } = scale;
    const points = this.#settings._data ? [] : this.getMeta().data;
    const size = scale.isHorizontal() ? chart.canvas.width : chart.canvas.height;
    const isDescending = (bands[0] as Band).from > (bands.at(-1) as Band).from;
    const isBackward = scale.getPixelForValue(max) < scale.getPixelForValue(min) !== isDescending;
    const first = isBackward ? size : 0;
    this.#settled = true;
    const edges = bands.map(({ from, offset = -1 }, index) => {
      const point = points[offset];
      // An edge at a point travels with it while the point is on its way.
      const lag = point && (point.getProps([axis])[axis] as number) - (point.getProps([axis], true)[axis] as number);
      if (lag) this.#settled = false;
      const pixel = Math.round((scale.getPixelForValue(from) + (lag || 0)) * chart.currentDevicePixelRatio);
      // A logarithmic axis has no pixel for an edge below zero.
      return index && !isNaN(pixel) ? Math.min(Math.max(pixel, 0), size) : first;
    });
    const spans: Span[] = [];
    bands.forEach(({ color, label, fade = this.#style.fade }, index) => {
      const from = edges[index] as number;
      const to = edges[index + 1] ?? size - first;
      if (from !== to) spans.push({ start: Math.min(from, to), end: Math.max(from, to), color, label, fade });
    });
    return spans;
  }
}
