import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { StepInput } from '@tidemark/dto';
import { pagedSource, Segmented, Select } from '@tidemark/ui';
import { ConversionRowsDocument, type GoalReadingsFragment, GoalTrendDocument } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { dimensionSetting } from '../../goals/dimension-setting';
import { openComparison } from '../../reports/open-comparison';
import { rowOf, titleBy } from '../../reports/dimensions';
import { type Metric, TRAFFIC_METRICS } from '../../reports/metrics';
import { type ReportSource, RowsPanel } from '../../reports/rows-panel';
import { TimeChart } from '../../reports/time-chart';
import { trendLoader } from '../../reports/trend-loader';
import { type Dimension, DIMENSION_TERMS } from '../../view/dimension-terms';
import { View } from '../../view/view';

const METRICS = {
  conversions: { label: 'Conversions', unit: 'count', definition: 'Sessions that reached the goal, however often.' },
  rate: { label: 'Rate', unit: 'percent', definition: 'Conversions, as a share of all sessions.' },
} satisfies Record<string, Metric>;

/** One goal over time, and by two dimensions. */
@Component({
  selector: 'tm-goal-detail',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [RowsPanel, Segmented, Select, TimeChart],
  host: { class: 'stack', style: '--chart-height: 240px' },
  template: `
    @let trend = figures.value()?.trend;
    <tm-time-chart
      [heading]="name()"
      [definition]="metrics[metric.value()].definition"
      [state]="figures"
      [trend]="trend"
      [plot]="plot()"
      [lacking]="trend?.isEmpty ? 'visits' : undefined"
    >
      <tm-segmented
        controls
        label="Figure"
        [choices]="metric.choices"
        [value]="metric.value()"
        (valueChange)="metric.set($event)"
      />
    </tm-time-chart>
    <div class="columns">
      @for (panel of panels; track $index) {
        <tm-rows-panel [heading]="panel.heading()" [source]="panel.source()" [rows]="8">
          <tm-select
            controls
            class="quiet"
            [label]="panel.label"
            [choices]="panel.by.choices"
            [value]="panel.by.value()"
            (valueChange)="panel.by.set($event)"
          />
        </tm-rows-panel>
      }
    </div>
  `,
})
export class GoalDetail {
  readonly name = input.required<string>();
  readonly step = input.required<StepInput>();

  private readonly api = inject(Api);
  private readonly view = inject(View);

  protected readonly metrics = METRICS;
  protected readonly metric = this.view.setting('metric', { conversions: 'Conversions', rate: 'Rate' }, 'conversions');
  protected readonly figures = trendLoader({
    request: () => ({ goal: this.step(), ...openComparison(this.view) }),
    ask: (api, variables, abort) => api.ask(GoalTrendDocument, variables, abort),
    read: ({ conversions }: GoalReadingsFragment) => ({ ...conversions, hasData: conversions.totals.sessions > 0 }),
  });
  protected readonly plot = computed(() => {
    const name = this.metric.value();
    return this.figures.value()?.trend.plot(name, METRICS[name], name === 'rate' ? 'line' : 'bar');
  });
  protected readonly panels = [dimensionSetting('by', 'SOURCE'), dimensionSetting('and', 'ENTRY_PAGE')].map(
    (by, index) => ({
      by,
      label: index ? 'Second dimension' : 'First dimension',
      heading: computed(() => titleBy(index ? 'And' : 'Conversions', by.value())),
      source: computed(() => this.sourceBy(by.value())),
    }),
  );

  private sourceBy(by: Dimension): ReportSource {
    const variables = { ...this.view.scope(), goal: this.step(), by };
    const columns = [
      DIMENSION_TERMS[by],
      METRICS.conversions,
      { ...TRAFFIC_METRICS.sessions, minor: true },
      METRICS.rate,
    ];
    const source = pagedSource(titleBy(this.name(), by), columns, async (paging, abort) => {
      const { conversions } = (await this.api.ask(ConversionRowsDocument, { ...variables, ...paging }, abort)).report;
      return conversions.breakdown.map(({ value, totals }) => ({
        ...rowOf(by, value, this.view),
        share: totals.conversions / (conversions.totals.conversions || 1),
        cells: [{ value: totals.conversions }, { value: totals.sessions }, { value: totals.rate }],
      }));
    });
    return { ...source, variables };
  }
}
