import { ChangeDetectionStrategy, Component, computed, inject, input, signal, viewChild } from '@angular/core';
import {
  DataTable,
  IconButton,
  type LoadState,
  numbers,
  Panel,
  type Row,
  type Table,
  type TableSource,
} from '@tidemark/ui';
import type { ChartDataset, ChartOptions } from 'chart.js';
import { ImageDown } from 'lucide';
import { BaseChartDirective } from 'ng2-charts';
import { ChartImages } from '../chart-images';
import { ANIMATION, ChartTheme } from '../chart-theme';
import { provideBandedCharts } from '../provide-charts';

const COLORS = ['series-1', 'series-2', 'series-3', 'series-4'];
const colorAt = (index: number): string => COLORS[index] ?? 'line-strong';
const amountOf = ({ cells }: Row): string => numbers.full(Number(cells[0]?.value), 'count');
const describe = (row: Row): string => `${row.label}: ${amountOf(row)} (${numbers.share(row.share ?? 0)})`;

/** A few shares of a whole. The table beside the ring is its legend, and the middle reads out a slice. */
@Component({
  selector: 'tm-doughnut-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [BaseChartDirective, DataTable, IconButton, Panel],
  providers: [provideBandedCharts()],
  templateUrl: './doughnut-panel.html',
  styleUrl: './doughnut-panel.css',
})
export class DoughnutPanel {
  readonly heading = input.required<string>();
  readonly state = input.required<LoadState>();
  /** Each row needs a share, and a count in its first cell. */
  readonly slices = input.required<Table | undefined>();
  readonly table = input.required<() => TableSource>();

  private readonly look = inject(ChartTheme).look;
  private readonly images = inject(ChartImages);
  private readonly directive = viewChild(BaseChartDirective);
  private readonly dataset: ChartDataset<'doughnut'> = { data: [], borderWidth: 2, borderRadius: 4 };

  protected readonly imageIcon = ImageDown;
  protected readonly hovered = signal(0);
  protected readonly rows = computed(() => this.slices()?.rows ?? []);
  protected readonly summary = computed(() => this.rows().map(describe).join(', '));
  protected readonly legend = computed(() => {
    const slices = this.slices();
    return slices && { ...slices, rows: slices.rows.map((row, index) => ({ ...row, color: colorAt(index) })) };
  });
  protected readonly reading = computed(() => {
    const row = this.rows()[this.hovered()];
    return row && { label: row.label, share: numbers.share(row.share ?? 0, 0), amount: amountOf(row) };
  });
  protected readonly data = computed(() => {
    const { color } = this.look();
    const backgroundColor = this.rows().map((_, index) => color(colorAt(index)));
    const data = this.rows().map(({ share }) => share ?? 0);
    const borderColor = color('surface');
    return {
      datasets: [Object.assign(this.dataset, { data, backgroundColor, borderColor, hoverBorderColor: borderColor })],
    };
  });
  protected readonly options = computed<ChartOptions<'doughnut'>>(() => ({
    cutout: '72%',
    maintainAspectRatio: false,
    animation: this.look().animates && ANIMATION,
    onHover: (_, [slice]) => this.hovered.set(slice?.index ?? 0),
    onClick: (_, [slice]) => this.rows()[slice?.index ?? -1]?.filter?.(),
  }));

  protected savePicture(): void {
    const chart = this.directive()?.chart;
    if (!chart) return;
    chart.stop().update('none');
    const keys = this.rows().map((row, index) => ({ label: describe(row), color: colorAt(index) }));
    this.images.save(chart.canvas, this.heading(), keys);
  }
}
