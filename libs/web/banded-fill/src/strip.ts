import type { Chart, Color } from 'chart.js';
import type { BandLook } from './options';

/** A band as drawn: its two ends along the axis, in whole device pixels, the lower first. */
export interface Span extends BandLook {
  start: number;
  end: number;
}

/** A gradient's line in device pixels, with the baseline at its middle. */
export type FadeLine = [x0: number, y0: number, x1: number, y1: number];

/**
 * Paints the spans on a strip one pixel thick and returns it as a pattern. Repeated across a fill, it
 * costs about as much as one colour, and it leaves no seams, as the shape is still filled in one go.
 */
export function paintStrip(
  { canvas, ctx, currentDevicePixelRatio: ratio }: Chart,
  spans: Span[],
  alongX: boolean,
  ownColor: Color,
  opacity = 1,
  fadeLine?: FadeLine,
): CanvasPattern | null {
  // Only a fade that runs across the bands needs a second dimension.
  const width = ((alongX || fadeLine?.[2]) && canvas.width) || 1;
  const height = ((!alongX || fadeLine?.[3]) && canvas.height) || 1;
  const strip = new OffscreenCanvas(width, height);
  const brush = strip.getContext('2d') as OffscreenCanvasRenderingContext2D;
  const eraser = fadeLine && brush.createLinearGradient(...fadeLine);
  ['#0000', '#000', '#0000'].forEach((color, index) => eraser?.addColorStop(index / 2, color));

  for (const { start, end, color, fade } of spans) {
    const paint = (style: Color, alpha: number, operation: GlobalCompositeOperation): void => {
      brush.fillStyle = style;
      brush.globalAlpha = alpha;
      brush.globalCompositeOperation = operation;
      if (alongX) brush.fillRect(start, 0, end - start, height);
      else brush.fillRect(0, start, width, end - start);
    };
    paint(color ?? ownColor, opacity, 'source-over');
    if (fade && eraser) paint(eraser, 1, 'destination-out');
  }

  const pattern = ctx.createPattern(strip, 'repeat');
  pattern?.setTransform({ a: 1 / ratio, d: 1 / ratio });
  return pattern;
}
