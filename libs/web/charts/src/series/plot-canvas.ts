import { ChangeDetectionStrategy, Component, computed, inject, input, output, signal } from '@angular/core';
import type { Chart, Plugin } from 'chart.js';
import { BaseChartDirective } from 'ng2-charts';
import { ChartTheme } from '../chart-theme';
import { provideBandedCharts } from '../provide-charts';
import { datasetOf, type PlotDataset } from './datasets';
import type { Plot, SlotRange } from './plot';
import { PlotCursor } from './plot-cursor';
import { optionsOf } from './plot-options';
import { summaryOf } from './plot-text';

@Component({
  selector: 'tm-plot-canvas',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [BaseChartDirective, PlotCursor],
  providers: [provideBandedCharts()],
  styles: ':host { position: absolute; inset: 0; }',
  template: `
    <canvas
      baseChart
      type="bandedLine"
      role="img"
      [attr.aria-label]="summary()"
      [data]="data()"
      [options]="options()"
      [plugins]="plugins"
    ></canvas>
    @if (laidOut(); as layout) {
      <tm-plot-cursor
        [name]="name()"
        [plot]="plot()"
        [layout]="layout"
        [drillable]="drillable()"
        (drill)="drill.emit($event)"
      />
    }
  `,
})
export class PlotCanvas {
  readonly name = input.required<string>();
  readonly plot = input.required<Plot>();
  readonly drillable = input(false);
  readonly drill = output<SlotRange>();

  /** A new object after every layout of the chart. */
  readonly laidOut = signal<{ chart: Chart } | undefined>(undefined);

  private readonly look = inject(ChartTheme).look;
  private readonly datasets = new Map<string, PlotDataset>();

  protected readonly plugins: Plugin[] = [{ id: 'report-layout', afterUpdate: (chart) => this.laidOut.set({ chart }) }];
  protected readonly summary = computed(() => summaryOf(this.plot()));
  protected readonly options = computed(() => optionsOf(this.plot(), this.look()));
  protected readonly data = computed(() => ({
    datasets: this.plot().series.map((series) =>
      this.inPlace(series.role, datasetOf(this.plot(), series, this.look())),
    ),
  }));

  /** Chart.js knows a dataset by its identity: a new object would be drawn afresh, not moved. */
  private inPlace(role: string, dataset: PlotDataset): PlotDataset {
    const key = [role, ...Object.keys(dataset)].join();
    const kept = Object.assign(this.datasets.get(key) ?? {}, dataset);
    this.datasets.set(key, kept);
    return kept;
  }
}
