import type { Chart, ChartDataset, ChartType, ChartTypeRegistry } from 'chart.js';

/** How one band looks. */
export interface BandLook {
  /** A CSS colour. Without one, the band keeps the dataset's own colours. */
  color?: string | null;
  /** Shown in the legend, in tooltips and beside threshold lines. */
  label?: string;
  /** Overrides `bandStyle.fade` for this band. */
  fade?: boolean;
}

/** A band that runs from the point at `offset` to the start of the next band. */
export interface OffsetBand extends BandLook {
  offset: number;
}

/** Bands that meet at values of one axis. Each list has one more entry than `edges`, lowest band first. */
export interface ValueBands {
  axis: 'x' | 'y';
  /** Ascending. Numbers, or what the axis reads: dates on a time axis, labels on a category axis. */
  edges: readonly (number | string | Date)[];
  colors: readonly string[];
  labels?: readonly string[];
  fade?: readonly boolean[];
}

/** Colour `i` fills from point `i` to point `i + 1`. */
export type PointColors = readonly (string | null)[];

export type Bands = ValueBands | PointColors | readonly OffsetBand[];

export interface BandStyle {
  /** The line takes its band's colour. */
  stroke?: boolean;
  /** Each point, and its tooltip's swatch, takes its band's colour. */
  points?: boolean;
  /** Of the fill alone, from 0 to 1. */
  opacity?: number;
  /** The fill fades to nothing at the baseline. */
  fade?: boolean;
  /** Draws a dashed line at each edge, and the labels. On by default for labelled bands by value. */
  thresholds?: boolean;
  /** Of threshold lines and their labels. The chart's text colour by default. */
  thresholdColor?: string;
}

export interface BandsContext {
  chart: Chart;
  dataset: ChartDataset;
  datasetIndex: number;
}

export interface BandOptions {
  /** A function is called once per update, before layout. */
  bands?: Bands | ((context: BandsContext) => Bands | undefined);
  bandStyle?: BandStyle;
}

type Line = ChartTypeRegistry['line'];

/** Gives the option to `bandedLine` alone. A lookup, as a conditional type would stop a `Chart<'line'>` being a `Chart`. */
type IfBanded<TType extends ChartType, Name extends keyof BandOptions> = {
  [Type in ChartType]: Type extends 'bandedLine' ? BandOptions[Name] : never;
}[TType];

declare module 'chart.js' {
  interface ChartTypeRegistry {
    bandedLine: Omit<Line, 'datasetOptions'> & {
      datasetOptions: Omit<Line['datasetOptions'], 'backgroundColor'> & {
        backgroundColor: Line['datasetOptions']['backgroundColor'] | readonly OffsetBand[];
      };
    };
  }

  // Not in `datasetOptions`, where Chart.js makes every field optional and bands without `colors` would compile.
  /* eslint-disable @typescript-eslint/no-unused-vars -- a merged interface must repeat every type parameter */
  interface ChartDatasetProperties<TType extends ChartType, TData> {
    bands?: IfBanded<TType, 'bands'>;
    bandStyle?: IfBanded<TType, 'bandStyle'>;
  }
  interface ChartDatasetPropertiesCustomTypesPerDataset<TType extends ChartType, TData> {
    bands?: IfBanded<TType, 'bands'>;
    bandStyle?: IfBanded<TType, 'bandStyle'>;
  }
  /* eslint-enable @typescript-eslint/no-unused-vars */
}
