import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { type AllErrorsFragment, ErrorTrendDocument } from '../../../generated/graphql';
import { RowsPanel } from '../../reports/rows-panel';
import { TrendBoard } from '../../reports/trend-board';
import { trendLoader } from '../../reports/trend-loader';
import { trendSettings } from '../../reports/trend-settings';
import { ErrorGroups } from './error-groups';
import { METRICS, readErrors } from './error-readings';
import { ErrorRows } from './error-rows';

@Component({
  selector: 'tm-errors-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [RowsPanel, TrendBoard],
  host: { class: 'stack', style: '--chart-height: 240px' },
  template: `
    <tm-trend-board what="visits or errors" [settings]="settings" [state]="figures" [trend]="figures.value()?.trend" />
    <tm-rows-panel
      heading="Error groups"
      definition="Errors of one type, message and top frame, whatever ids or numbers they hold."
      emptyText="No errors in this range"
      [source]="groups()"
      [rows]="8"
    />
    <div class="columns">
      <tm-rows-panel heading="Pages" [source]="pages()" [rows]="6" />
      <tm-rows-panel heading="Browsers" [source]="browsers()" [rows]="6" />
    </div>
  `,
})
export class ErrorsPage {
  private readonly groupRows = inject(ErrorGroups);
  private readonly rows = inject(ErrorRows);

  protected readonly settings = trendSettings(METRICS, 'occurrences', 'bar');
  protected readonly figures = trendLoader({
    ask: (api, variables, abort) => api.ask(ErrorTrendDocument, variables, abort),
    read: ({ traffic, errors }: AllErrorsFragment) => readErrors(traffic, errors),
  });
  protected readonly groups = computed(() => this.groupRows.source());
  protected readonly pages = computed(() => this.rows.by('PAGE'));
  protected readonly browsers = computed(() => this.rows.by('BROWSER'));
}
