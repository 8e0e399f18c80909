import type { Chart, FontSpec } from 'chart.js';
import { toFont } from 'chart.js/helpers';
import type { Span } from './strip';

const GAP = 4;

/** Draws a dashed line at each edge in view, and each label that fits inside its band. */
export function drawThresholds(chart: Chart, spans: Span[], alongX: boolean, color?: string): void {
  const { ctx, options, currentDevicePixelRatio: ratio } = chart;
  const { left, top, right, bottom } = chart.chartArea;
  const font = toFont(options.font as FontSpec);
  const [first, last] = alongX ? [left, right] : [top, bottom];
  ctx.save();
  ctx.fillStyle = ctx.strokeStyle = color ?? (options.color as string);
  ctx.font = font.string;
  ctx.textAlign = 'left';
  ctx.textBaseline = 'top';
  ctx.lineWidth = 1;
  ctx.setLineDash([GAP, GAP]);
  ctx.beginPath();
  for (const span of spans) {
    const start = Math.max(span.start / ratio, first);
    const room = Math.min(span.end / ratio, last) - start;
    const [x, y] = alongX ? [start + 0.5, top] : [left, start + 0.5];
    if (start > first && room > 0) {
      ctx.moveTo(x, y);
      ctx.lineTo(alongX ? x : right, alongX ? bottom : y);
    }
    if (span.label && room > GAP + (alongX ? ctx.measureText(span.label).width : font.size)) {
      ctx.fillText(span.label, x + GAP, y + GAP);
    }
  }
  ctx.stroke();
  ctx.restore();
}
