import type { Chart, ChartDataset } from 'chart.js';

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

declare module 'chart.js' {
  interface ChartTypeRegistry {
    bandedLine: Omit<ChartTypeRegistry['line'], 'datasetOptions'> & {
      datasetOptions: Omit<ChartTypeRegistry['line']['datasetOptions'], 'backgroundColor'> &
        BandOptions & {
          backgroundColor: ChartTypeRegistry['line']['datasetOptions']['backgroundColor'] | readonly OffsetBand[];
        };
    };
  }
}
