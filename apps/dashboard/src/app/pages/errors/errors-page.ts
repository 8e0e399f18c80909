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
  styles: `
    .closed {
      font-size: 0.8125rem;
      line-height: 24px;
      min-height: 24px;
    }
    .closed button {
      color: var(--accent);
      text-decoration: underline;
      text-underline-offset: 3px;
    }
  `,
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
      <p class="closed muted">
        @if (closedGroups(); as count) {
          {{ count }} more {{ count === 1 ? 'is' : 'are' }} resolved or ignored.
          <button type="button" (click)="tab.set('all')">Show all</button>
        }
      </p>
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
  /** The figures above count them, so without a word the open groups would not add up. */
  protected readonly closedGroups = computed(() =>
    this.tab.value() === 'open' ? this.figures.value()?.report.errors.closedGroups : 0,
  );
  protected readonly groups = computed(() => this.groupRows.source(this.tab.value()));
  protected readonly pages = computed(() => this.rows.by('PAGE'));
  protected readonly browsers = computed(() => this.rows.by('BROWSER'));
}
