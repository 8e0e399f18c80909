import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { sparklinePaths } from './sparkline-paths';

let sparklineCount = 0;

/** A trend's shape, beside a figure that says it in numbers. */
@Component({
  selector: 'tm-sparkline',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true' },
  styles: `
    :host {
      display: block;
      height: var(--spark-height, 28px);
      color: var(--spark-color, var(--series-1));
    }
    svg {
      display: block;
      width: 100%;
      height: 100%;
      overflow: visible;
    }
    .line {
      fill: none;
      stroke: currentColor;
      stroke-width: 1.5;
      stroke-linecap: round;
      stroke-linejoin: round;
      vector-effect: non-scaling-stroke;
    }
  `,
  template: `
    <svg viewBox="0 0 100 100" preserveAspectRatio="none">
      <linearGradient x2="0" y2="1" [id]="id">
        <stop stop-color="currentColor" stop-opacity="0.2" />
        <stop offset="1" stop-color="currentColor" stop-opacity="0" />
      </linearGradient>
      <path [attr.d]="paths().area" [attr.fill]="'url(#' + id + ')'" />
      <path class="line" [attr.d]="paths().line" />
    </svg>
  `,
})
export class Sparkline {
  readonly values = input.required<readonly (number | null)[]>();

  protected readonly id = `sparkline-${++sparklineCount}`;
  protected readonly paths = computed(() => sparklinePaths(this.values()));
}
