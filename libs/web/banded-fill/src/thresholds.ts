import type { FontSpec, Scale } from 'chart.js';
import type { Span } from './band';

const GAP = 4;

/** Draws a dashed line at each edge in view, and each label that fits inside its band. */
export function drawThresholds(scale: Scale, spans: Span[], color?: string): void {
  const { chartArea, options, ctx, currentDevicePixelRatio: ratio } = scale.chart;
  const { left, top, right, bottom } = chartArea;
  const alongX = scale.isHorizontal();
  const { size, family } = options.font as FontSpec;
  const first = alongX ? left : top;
  ctx.save();
  ctx.fillStyle = ctx.strokeStyle = color ?? (options.color as string);
  ctx.font = `${size}px ${family}`;
  ctx.textAlign = 'left';
  ctx.lineWidth = 1;
  ctx.setLineDash([GAP]);
  ctx.beginPath();
  for (const [start, end, { label }] of spans) {
    const edge = Math.max(start / ratio, first);
    const room = Math.min(end / ratio, alongX ? right : bottom) - edge;
    const x = alongX ? edge + 0.5 : left;
    const y = alongX ? top : edge + 0.5;
    if (edge > first && room > 0) {
      ctx.moveTo(x, y);
      ctx.lineTo(alongX ? x : right, alongX ? bottom : y);
    }
    if (label && room > GAP + (alongX ? ctx.measureText(label).width : size))
      ctx.fillText(label, x + GAP, y + size + 2);
  }
  ctx.stroke();
  ctx.restore();
}
