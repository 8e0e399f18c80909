import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Segmented } from '@tidemark/ui';
import { type AllErrorsFragment, ErrorTrendDocument } from '../../../generated/graphql';
import { RowsPanel } from '../../reports/rows-panel';
import { TrendBoard } from '../../reports/trend-board';
import { trendLoader } from '../../reports/trend-loader';
import { trendSettings } from '../../reports/trend-settings';
import { View } from '../../view/view';
import { ErrorGroups } from './error-groups';
import { METRICS, readErrors } from './error-readings';
import { ErrorRows } from './error-rows';
import { STATE_TABS } from './error-states';

@Component({
  selector: 'tm-errors-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [RowsPanel, Segmented, TrendBoard],
  host: { class: 'stack', style: '--chart-height: 240px' },
  template: `
    <tm-trend-board what="visits or errors" [settings]="settings" [state]="figures" [trend]="figures.value()?.trend" />
    <tm-rows-panel
      heading="Error groups"
      definition="Errors of one type, message and top frame, whatever ids or numbers they hold."
      [emptyText]="emptyText()"
      [source]="groups()"
      [rows]="8"
    >
      <tm-segmented
        controls
        label="State"
        [choices]="tab.choices"
        [value]="tab.value()"
        (valueChange)="tab.set($event)"
      />
    </tm-rows-panel>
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
  protected readonly tab = inject(View).setting('state', STATE_TABS, 'open');
  protected readonly emptyText = computed(
    () => `No ${this.tab.value() === 'all' ? '' : `${this.tab.value()} `}errors in this range`,
  );
  protected readonly groups = computed(() => this.groupRows.source(this.tab.value()));
  protected readonly pages = computed(() => this.rows.by('PAGE'));
  protected readonly browsers = computed(() => this.rows.by('BROWSER'));
}
