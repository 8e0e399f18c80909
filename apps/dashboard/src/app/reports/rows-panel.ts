import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { DataTable, Panel, type TableSource } from '@tidemark/ui';
import { reportLoader } from './report-loader';

export interface ReportSource extends TableSource {
  /** All that its rows depend on, as plain JSON. A panel loads again when this changes. */
  variables: object;
}

/** The first rows of a source, which opens into the rest. It takes `[controls]`, and a note below the rows. */
@Component({
  selector: 'tm-rows-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DataTable, Panel],
  host: { class: 'stack' },
  template: `
    <tm-panel [heading]="heading()" [definition]="definition()" [state]="table" [table]="fullTable">
      <ng-content select="[controls]" ngProjectAs="[controls]" />
      <tm-data-table
        [caption]="source().title"
        [table]="table.value()"
        [reservedRows]="rows()"
        [emptyText]="emptyText()"
      />
      <ng-content />
    </tm-panel>
  `,
})
export class RowsPanel {
  readonly heading = input.required<string>();
  readonly definition = input<string>();
  readonly source = input.required<ReportSource>();
  readonly rows = input(10);
  readonly emptyText = input('Nothing in this range');

  protected readonly table = reportLoader(
    () => ({ variables: this.source().variables, limit: this.rows() }),
    async ({ limit }, abort) => {
      const source = this.source();
      const rows =
        (await source.firstRows?.(limit, abort)) ??
        (await source.load({ search: '', sort: source.sort, offset: 0, limit }, abort)).rows;
      return { columns: source.columns, rows };
    },
  );
  protected readonly fullTable = (): TableSource => this.source();
}
