import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { DataTable, Panel, type TableSource } from '@tidemark/ui';
import type { Dimension } from '../view/dimension-terms';
import { titleBy } from './dimensions';
import { topRowsLoader } from './top-rows';
import { leadingFigure, type TrafficFigure, TrafficRows } from './traffic-rows';

/** The first rows of traffic by a dimension, which it loads itself. It takes `[controls]`. */
@Component({
  selector: 'tm-traffic-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DataTable, Panel],
  host: { class: 'stack' },
  template: `
    <tm-panel [heading]="heading()" [state]="breakdown" [table]="fullTable">
      <ng-content select="[controls]" ngProjectAs="[controls]" />
      <tm-data-table [caption]="heading()" [table]="table()" [reservedRows]="rows()" />
    </tm-panel>
  `,
})
export class TrafficPanel {
  readonly heading = input.required<string>();
  readonly by = input.required<Dimension>();
  /** Up to 20. */
  readonly rows = input(10);
  /** By default, visitors and the figure that ranks the rows. */
  readonly figures = input<readonly TrafficFigure[]>();

  private readonly tables = inject(TrafficRows);

  protected readonly breakdown = topRowsLoader(this.by, () => this.figures() !== undefined);
  protected readonly table = computed(() => {
    const [breakdown, figures] = [this.breakdown.value(), this.figures()];
    return (
      breakdown &&
      this.tables.table(
        breakdown,
        figures ?? ['visitors', leadingFigure(breakdown.by)],
        this.rows(),
        figures?.slice(0, 2),
      )
    );
  });
  protected readonly fullTable = (): TableSource => this.tables.source(titleBy('Traffic', this.by()), this.by());
}
