import { type ChartArea, LineElement } from 'chart.js';

/**
 * The Filler plugin fills a line before its controller gets to draw. Both first ask the line for its
 * control points, which makes that call the one place to bring the paint up to date in every frame.
 */
export class BandedLineElement extends LineElement {
  declare beforeDraw: () => void;

  override updateControlPoints(area: ChartArea, indexAxis?: 'x' | 'y'): void {
    this.beforeDraw();
    super.updateControlPoints(area, indexAxis);
  }
}
