import type { Color, Scale } from 'chart.js';
import type { Span } from './band';

/** A gradient's line in device pixels, with the baseline at its middle. */
export type FadeLine = [x0: number, y0: number, x1: number, y1: number];

/**
 * Paints the spans on a strip one pixel thick and returns it as a pattern. Repeated across a fill, it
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
  const width = ((alongX || fadeLine?.[2]) && canvas.width) || 1;
  const height = ((!alongX || fadeLine?.[3]) && canvas.height) || 1;
  const strip = new OffscreenCanvas(width, height);
  const brush = strip.getContext('2d') as OffscreenCanvasRenderingContext2D;
  const paint = ({ start, end }: Span, style: Color): void => {
    brush.fillStyle = style;
    if (alongX) brush.fillRect(start, 0, end - start, height);
    else brush.fillRect(0, start, width, end - start);
  };

  brush.globalAlpha = opacity;
  for (const span of spans) paint(span, span.color ?? ownColor);
  if (fadeLine) {
    const eraser = brush.createLinearGradient(...fadeLine);
    eraser.addColorStop(0, '#0000');
    eraser.addColorStop(1, '#0000');
    eraser.addColorStop(0.5, '#000');
    brush.globalAlpha = 1;
    brush.globalCompositeOperation = 'destination-out';
    for (const span of spans) if (span.fade) paint(span, eraser);
  }

  const pattern = ctx.createPattern(strip, 'repeat') as CanvasPattern;
  pattern.setTransform({ a: 1 / ratio, d: 1 / ratio });
  return pattern;
}
