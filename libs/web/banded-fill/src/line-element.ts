import { type Color, LineElement, type PointElement, type Scale } from 'chart.js';
import type { Band, Span } from './band';
import { fadeLineOf } from './fill-target';
import type { BandStyle } from './options';
import { placeBands } from './place-bands';
import { paintStrip } from './strip';
import { drawThresholds } from './thresholds';

/** All that an update hands to the line. The bands divide `scale`; `own` are the line's options without them. */
type Banding = [bands: Band[], style: BandStyle, scale: Scale, valueScale: Scale, own: Record<string, unknown>];

/** A line that swaps its colours for banded patterns just before it is filled or stroked. */
export class BandedLineElement extends LineElement {
  #banding?: Banding;
  #spans!: Span[];
  #paints?: object;
  #paintedFor?: string;
  /** Whether the edges have stopped moving since the last update, so that a hover has nothing to work out. */
  #settled?: boolean;

  setBands(...banding: Banding): void {
    this.#banding = banding[0][0] && banding;
    this.#settled = false;
  }

  // The Filler plugin fills a line before its controller gets to draw. Both first ask the line for its
  // control points, which makes this the one place to bring the paint up to date in every frame.
  override updateControlPoints(...args: Parameters<LineElement['updateControlPoints']>): void {
    super.updateControlPoints(...args);
    if (!this.#banding) return;
    if (!this.#settled) this.#paint(this.#banding);
    Object.assign(this.options, this.#paints);
  }

  override draw(...args: Parameters<LineElement['draw']>): void {
    super.draw(...args);
    const [, style, scale] = this.#banding ?? [];
    if (style?.thresholds) drawThresholds(scale as Scale, this.#spans, style.thresholdColor);
  }

  #paint([bands, style, scale, valueScale, { backgroundColor, borderColor, fill }]: Banding): void {
    const { axis, chart } = scale;
    this.#settled = true;
    const spans = (this.#spans = placeBands(bands, scale, ({ offset }) => {
      // An edge at a point travels with that point during an animation.
      const point = offset && (this.points[offset] as PointElement | undefined);
      const lag = point && point[axis as 'x' | 'y'] - (point.getProps([axis], true)[axis] as number);
      if (lag) this.#settled = false;
      return lag || 0;
    }));
    const fadeLine = bands.find((band) => band.fade) && fadeLineOf(fill, valueScale);
    const ratio = chart.currentDevicePixelRatio;
    const key = JSON.stringify([spans, axis, style, backgroundColor, borderColor, fadeLine, ratio]);
    if (key === this.#paintedFor) return;
    this.#paintedFor = key;
    this.#paints = {
      backgroundColor: paintStrip(scale, spans, backgroundColor as Color, style.opacity, fadeLine),
      ...(style.stroke && { borderColor: paintStrip(scale, spans, borderColor as Color) }),
    };
  }
}
