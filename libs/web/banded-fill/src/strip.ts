import type { Color, Scale } from 'chart.js';
import type { Span } from './band';

/** A gradient's line in device pixels, with the baseline at its middle. */
export type FadeLine = [x0: number, y0: number, x1: number, y1: number];

/** Chromium's software renderer fills from a pattern this thick over twice as fast as from one of a single pixel. */
const THICKNESS = 32;

/**
 * Paints the spans on a thin strip and returns it as a pattern. Repeated across a fill, it
 * costs about as much as one colour, and it leaves no seams, as the shape is still filled in one go.
 */
export function paintStrip(
  scale: Scale,
  spans: Span[],
  ownColor: Color,
  opacity = 1,
  fadeLine?: FadeLine,
): CanvasPattern {
  const { canvas, ctx, currentDevicePixelRatio: ratio } = scale.chart;
  const alongX = scale.isHorizontal();
  // Only a fade that runs across the bands needs a second dimension.
  const width = ((alongX || fadeLine?.[2]) && canvas.width) || THICKNESS;
  const height = ((!alongX || fadeLine?.[3]) && canvas.height) || THICKNESS;
  const brush = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
  const paintSpans = (areSolid: boolean): void => {
    for (const [start, end, { color, fade }] of spans) {
      if (areSolid !== !(fadeLine && fade)) continue;
      brush.fillStyle = color ?? ownColor;
      if (alongX) brush.fillRect(start, 0, end - start, height);
      else brush.fillRect(0, start, width, end - start);
    }
  };

  brush.globalAlpha = opacity;
  // The fading spans go first, so that one pass of the eraser does for them all.
  if (fadeLine) {
    paintSpans(false);
    brush.save();
    const eraser = (brush.fillStyle = brush.createLinearGradient(...fadeLine));
    eraser.addColorStop(0, '#0000');
    eraser.addColorStop(1, '#0000');
    eraser.addColorStop(0.5, '#000');
    brush.globalAlpha = 1;
    brush.globalCompositeOperation = 'destination-out';
    brush.fillRect(0, 0, width, height);
    brush.restore();
  }
  paintSpans(true);

  const pattern = ctx.createPattern(brush.canvas, 'repeat') as CanvasPattern;
  pattern.setTransform({ a: 1 / ratio, d: 1 / ratio });
  return pattern;
}
