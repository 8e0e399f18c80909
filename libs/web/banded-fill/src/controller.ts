import { type ChartDataset, LineController, type Scale, type UpdateMode } from 'chart.js';
import { type Band, type CartesianMeta, findBand, type Position } from './band';
import { withStackTarget } from './fill-target';
import { bandLegendLabels } from './legend';
import { BandedLineElement } from './line-element';
import type { BandLook, BandOptions, Bands, BandStyle, ValueBands } from './options';
import { checkColor, readPointBands, readValueBands, type Refuse } from './read-bands';

type Options = Record<string, unknown>;

interface Settings extends BandOptions {
  backgroundColor?: unknown;
  /** Where the Decimation plugin keeps the data as given. */
  _data?: Position[];
}

/** The chart type `bandedLine`: a line chart whose fill changes colour at hard edges. */
export class BandedLineController extends LineController {
  static override id = 'bandedLine';
  static override defaults = { fill: true };
  static overrides = {
    ...(LineController as { overrides?: object }).overrides,
    plugins: { legend: { labels: { generateLabels: bandLegendLabels } } },
  };

  /** The dataset's bands as of the last update, whichever form they were given in. */
  declare bands: Band[];
  // Not a `#` field, as the base constructor asks for the dataset before those exist.
  declare private masked?: ChartDataset | false;
  #style: BandStyle = {};
  #scale?: Scale;

  /** Hides a list in `backgroundColor`, for which Chart.js would resolve the options of every point anew. */
  override getDataset(): ChartDataset {
    return this.masked || super.getDataset();
  }

  override addElements(): void {
    super.addElements();
    this.getMeta().dataset = new BandedLineElement({});
  }

  // Bands are read here, before layout, as the legend must know their labels to claim its space.
  override buildOrUpdateElements(resetNewElements?: boolean): void {
    const { chart, index: datasetIndex } = this;
    const dataset = super.getDataset();
    const meta = this.getMeta() as CartesianMeta;
    const refuse: Refuse = (cause) => {
      throw Error(`Bands of dataset "${dataset.label ?? datasetIndex}": ${cause}`);
    };
    // Chart.js's option resolver would pick one entry of a list, and wrap every object in a proxy.
    const { bands, bandStyle, backgroundColor, _data: undecimated } = dataset as Settings;
    const isList = Array.isArray(backgroundColor);
    this.masked = isList && ({ __proto__: dataset, backgroundColor: '#0000' } as never);
    this.bands = [];
    super.buildOrUpdateElements(resetNewElements);

    const given =
      (typeof bands === 'function' ? bands({ chart, dataset, datasetIndex }) : bands) ??
      (isList ? (backgroundColor as Bands) : []);
    const { axis, labels } = given as Partial<ValueBands>;
    const scale = (this.#scale = Array.isArray(given) ? meta.iScale : meta[`${axis as 'x' | 'y'}Scale`]);
    const valueAt = (index: number): number =>
      (undecimated?.[index] ?? (this.getParsed(index) as never))[scale.axis] as number;

    this.#style = { points: isList, thresholds: !!labels, ...bandStyle };
    this.bands = Array.isArray(given)
      ? readPointBands(given, (undecimated ?? meta.data).length, valueAt, refuse)
      : readValueBands(given as ValueBands, scale, refuse);
    for (const band of this.bands) {
      band.fade ??= this.#style.fade;
      // The points that decimation keeps have other indices, so only a band's value can place it.
      if (undecimated) band.offset = 0;
    }
    for (const color of new Set(this.bands.map(({ color }) => color))) checkColor(color, chart.ctx, refuse);
  }

  override update(mode: UpdateMode): void {
    super.update(mode);
    const { dataset, vScale } = this.getMeta() as CartesianMeta;
    (dataset as BandedLineElement).setBands(
      // A pattern cannot fade out as a colour does, so a dataset that is being hidden drops its bands at once.
      mode === 'hide' ? [] : this.bands,
      this.#style,
      this.#scale as Scale,
      vScale,
      this.resolveDatasetElementOptions(mode),
    );
  }

  /** The band that a point lies in. `index` is a tooltip item's `dataIndex`. */
  getBand(index: number): BandLook | undefined {
    const parsed = this.getParsed(index) as unknown as Position | undefined;
    const { vScale, stack } = this.getMeta() as { vScale?: Scale; stack?: unknown };
    const scale = this.#scale;
    if (!parsed || !scale) return undefined;
    const { stacked = stack !== undefined } = scale.options as { stacked?: boolean };
    const value =
      scale === vScale && stacked ? this.applyStack(scale, parsed as never) : (parsed[scale.axis] as number);
    // A limit includes its own value, while a period includes its start.
    return findBand(this.bands, ({ from, offset }) =>
      offset ? index >= offset : scale === vScale ? value > from : value >= from,
    );
  }

  protected override getLabelAndValue(index: number): { label: string; value: string } {
    const text = super.getLabelAndValue(index);
    const label = this.getBand(index)?.label;
    if (label) text.value += ` (${label})`;
    return text;
  }

  protected override resolveDatasetElementOptions(mode: UpdateMode): Options {
    const options = super.resolveDatasetElementOptions(mode);
    return { ...options, fill: withStackTarget(options['fill'], (this.getMeta() as CartesianMeta).vScale, this.index) };
  }

  protected override resolveDataElementOptions(index: number, mode: UpdateMode): Options {
    const options = super.resolveDataElementOptions(index, mode);
    const color = this.#style.points && this.getBand(index)?.color;
    return color ? { ...options, backgroundColor: color, borderColor: color } : options;
  }

  // Coloured points need options of their own, unless they are not drawn: sharing spares the work per point.
  protected override getSharedOptions(options: Options): Options | undefined {
    return this.#style.points && options['radius'] ? undefined : super.getSharedOptions(options);
  }
}
