import { ChangeDetectionStrategy, Component, computed, inject, input, output, viewChild } from '@angular/core';
import { IconButton, type LoadState, localSource, numbers, Panel, type TableSource } from '@tidemark/ui';
import { ImageDown } from 'lucide';
import { ChartImages } from '../chart-images';
import type { Plot, SlotRange } from './plot';
import { PlotCanvas } from './plot-canvas';
import { legendOf } from './plot-look';
import { tableOf } from './plot-text';

/** A longer table is better read in the dialog, a page at a time. */
const MAX_SPOKEN_ROWS = 100;

/** A line or bar chart in its card. It takes `[controls]`, `[actions]`, a `[lead]` above the chart and a `[cover]` over it. */
@Component({
  selector: 'tm-chart-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [IconButton, Panel, PlotCanvas],
  templateUrl: './chart-panel.html',
  styleUrl: './chart-panel.css',
})
export class ChartPanel {
  readonly heading = input.required<string>();
  readonly definition = input<string>();
  readonly state = input.required<LoadState>();
  readonly plot = input.required<Plot | undefined>();
  readonly drillable = input(false);
  readonly drill = output<SlotRange>();

  private readonly images = inject(ChartImages);
  private readonly canvas = viewChild(PlotCanvas);

  protected readonly imageIcon = ImageDown;
  protected readonly numbers = numbers;
  protected readonly legend = computed(() => {
    const plot = this.plot();
    const keys = plot ? legendOf(plot) : [];
    return keys.length > 1 ? keys : [];
  });
  // Not among the legend's keys, since a saved picture has no pins.
  protected readonly hasNotes = computed(() => this.plot()?.slots.some(({ notes }) => notes?.length));
  protected readonly spokenPlot = computed(() => {
    const plot = this.plot();
    return plot && plot.slots.length <= MAX_SPOKEN_ROWS ? plot : undefined;
  });

  protected readonly fullTable = (): TableSource => {
    const plot = this.plot();
    const { columns, rows } = plot ? tableOf(plot) : { columns: [], rows: [] };
    return localSource(this.heading(), columns, () => rows);
  };

  protected savePicture(): void {
    const chart = this.canvas()?.laidOut()?.chart;
    if (!chart) return;
    // A picture taken in mid-animation would show figures that are not true.
    chart.stop().update('none');
    this.images.save(chart.canvas, this.heading(), this.legend());
  }
}
