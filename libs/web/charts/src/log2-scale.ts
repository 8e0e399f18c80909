import { type CartesianScaleOptions, Scale, type Tick } from 'chart.js';

export interface Log2ScaleOptions extends CartesianScaleOptions {
  /** Ticks are this value times a power of two: 1000 gives 250 ms, 500 ms, 1 s, 2 s. */
  anchor: number;
}

declare module 'chart.js' {
  interface CartesianScaleTypeRegistry {
    log2: { options: Log2ScaleOptions };
  }
}

/** Anything smaller than the top by more doublings than this lies in the step next to zero. */
const MAX_DOUBLINGS = 10;

/** An axis on which each step doubles. Zero has no logarithm, so the lowest step runs evenly down to it. */
export class Log2Scale extends Scale<Log2ScaleOptions> {
  static readonly id = 'log2';
  static readonly defaults = { anchor: 1 };

  /** The first tick above zero. */
  private lowest = 1;

  override determineDataLimits(): void {
    const { anchor, suggestedMax } = this.options;
    const values = this.getMatchingVisibleMetas()
      .flatMap(({ controller }) => controller.getAllParsedValues(this))
      .concat(Number(suggestedMax))
      .filter((value) => value > 0);
    const exponents = (values.length ? values : [anchor]).map((value) => Math.log2(value / anchor));
    const top = Math.ceil(exponents.reduce((a, b) => Math.max(a, b)));
    const bottom = Math.floor(exponents.reduce((a, b) => Math.min(a, b)));
    this.lowest = anchor * 2 ** Math.max(bottom, top - MAX_DOUBLINGS);
    this.min = 0;
    this.max = anchor * 2 ** top;
  }

  override buildTicks(): Tick[] {
    const doublings = Array.from({ length: Math.round(this.stepsTo(this.max)) }, (_, step) => this.lowest * 2 ** step);
    return [0, ...doublings].map((value) => ({ value }));
  }

  override getPixelForValue(value: number): number {
    return this.getPixelForDecimal(this.stepsTo(value) / this.stepsTo(this.max));
  }

  override getValueForPixel(pixel: number): number {
    const steps = this.getDecimalForPixel(pixel) * this.stepsTo(this.max);
    return this.lowest * (steps < 1 ? steps : 2 ** (steps - 1));
  }

  private stepsTo(value: number): number {
    return value < this.lowest ? value / this.lowest : 1 + Math.log2(value / this.lowest);
  }
}
