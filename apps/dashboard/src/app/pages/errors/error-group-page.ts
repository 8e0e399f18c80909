import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { dates, Icon, Loadable } from '@tidemark/ui';
import { ArrowLeft } from 'lucide';
import { ErrorGroupTrendDocument, type OneErrorFragment } from '../../../generated/graphql';
import { RowsPanel } from '../../reports/rows-panel';
import { TrendBoard } from '../../reports/trend-board';
import { trendLoader } from '../../reports/trend-loader';
import { trendSettings } from '../../reports/trend-settings';
import { focusOn } from '../../view/focus';
import { presetRange } from '../../view/ranges';
import { View } from '../../view/view';
import { METRICS, readErrors } from './error-readings';
import { ErrorRows } from './error-rows';
import { ErrorStack } from './error-stack';
import { ErrorStateBar } from './error-state-bar';

@Component({
  selector: 'tm-error-group-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ErrorStack, ErrorStateBar, Icon, Loadable, RouterLink, RowsPanel, TrendBoard],
  host: { class: 'stack' },
  templateUrl: './error-group-page.html',
  styleUrl: './error-group-page.css',
})
export class ErrorGroupPage {
  readonly id = input.required<string>();

  protected readonly view = inject(View);
  private readonly rows = inject(ErrorRows);

  protected readonly back = ArrowLeft;
  protected readonly settings = trendSettings(METRICS, 'occurrences', 'bar');
  protected readonly figures = trendLoader({
    request: () => ({ id: this.id() }),
    ask: (api, variables, abort) => api.ask(ErrorGroupTrendDocument, variables, abort),
    read: ({ traffic, errors }: OneErrorFragment) => readErrors(traffic, errors.group),
  });
  /** Null if it did not occur in the range, and undefined until that is known. */
  protected readonly group = computed(() => this.figures.value()?.report.errors.group);
  protected readonly pages = computed(() => this.rows.by('PAGE', this.id()));
  protected readonly browsers = computed(() => this.rows.by('BROWSER', this.id()));
  protected readonly releases = computed(() => this.rows.releases(this.id()));

  constructor() {
    focusOn(() => ({ errorGroup: this.id() }));
  }

  protected moment(instant: string): string {
    return dates.instant(instant, this.view.site().timezone, 'moment');
  }

  protected showAllTime(): void {
    this.view.setRange(presetRange('all', this.view.site()));
  }
}
