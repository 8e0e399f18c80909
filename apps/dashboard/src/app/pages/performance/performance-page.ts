import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { ChartPanel } from '@tidemark/charts';
import { type Measure, MEASURES } from '@tidemark/dto';
import { FigureCard, Hint, numbers, Segmented } from '@tidemark/ui';
import { SpeedDocument } from '../../../generated/graphql';
import { RowsPanel } from '../../reports/rows-panel';
import { TimeChart } from '../../reports/time-chart';
import { trendLoader } from '../../reports/trend-loader';
import { View } from '../../view/view';
import { histogramOf } from './histogram';
import { LcpPhases } from './lcp-phases';
import { MEASURE_TERMS, metricOf, RATING_TERMS, STATISTICS } from './measures';
import { RatingShares } from './rating-shares';
import { readSpeed } from './speed-readings';
import { SpeedRows } from './speed-rows';

const labelsOf = (measures: readonly Measure[]): Partial<Record<Measure, string>> =>
  Object.fromEntries(measures.map((measure) => [measure, MEASURE_TERMS[measure].label]));

@Component({
  selector: 'tm-performance-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ChartPanel, FigureCard, Hint, LcpPhases, RatingShares, RowsPanel, Segmented, TimeChart],
  host: { class: 'stack' },
  templateUrl: './performance-page.html',
  styles: `
    .cards {
      --most-across: 3;
    }
    .blank {
      position: absolute;
      inset: 0;
    }
    .charts {
      --chart-height: 290px;
    }
    @media (width >= 1240px) {
      .charts {
        grid-template-columns: 3fr 2fr;
      }
    }
  `,
})
export class PerformancePage {
  private readonly view = inject(View);
  private readonly rows = inject(SpeedRows);

  protected readonly measure = this.view.setting('metric', labelsOf(MEASURES), 'loadTime');
  protected readonly statistic = this.view.setting('statistic', STATISTICS, 'p75');
  protected readonly scale = this.view.setting('scale', { linear: 'Linear', log2: 'Base 2' }, 'linear');
  protected readonly slowest = this.view.setting('slowest', STATISTICS, 'mean');
  protected readonly blamed = this.view.setting('blame', labelsOf(['lcp', 'inp', 'cls']), 'lcp');

  /** Days that retention has closed keep no phases of the LCP. */
  protected readonly hasEvents = computed(() => this.view.scope().start >= (this.view.site().closedBefore ?? ''));
  protected readonly figures = trendLoader({
    request: () => ({ hasEvents: this.hasEvents() }),
    ask: (api, variables, abort) => api.ask(SpeedDocument, variables, abort),
    read: readSpeed,
  });
  protected readonly trend = computed(() => this.figures.value()?.trend);
  protected readonly speed = computed(() => this.figures.value()?.report.performance);
  protected readonly label = computed(() => MEASURE_TERMS[this.measure.value()].label);
  protected readonly metric = computed(() => metricOf(this.measure.value(), this.statistic.value()));

  protected readonly cards = computed(() =>
    MEASURES.map((measure) => {
      const [trend, statistic, ratings] = [this.trend(), this.statistic.value(), this.speed()?.totals[measure]];
      const [name, metric] = [`${measure} ${statistic}` as const, metricOf(measure, statistic)];
      return {
        measure,
        ratings,
        label: metric.label,
        figure: numbers.full(trend?.total(name), metric.unit),
        change: trend?.change(name, metric),
        rating: ratings?.rating ? RATING_TERMS[ratings.rating] : undefined,
        hint: `${trend?.explain(name, metric) ?? metric.definition}\nThe rating is that of the 75th percentile. The bar shows the good, fair and poor samples.`,
      };
    }),
  );
  protected readonly plot = computed(() => {
    const plot = this.trend()?.plot(`${this.measure.value()} ${this.statistic.value()}`, this.metric());
    return plot && { ...plot, scale: this.scale.value() };
  });
  protected readonly histogram = computed(() => {
    const [measure, speed] = [this.measure.value(), this.speed()];
    const bins = speed?.totals[measure].histogram;
    return bins?.some(({ count }) => count) ? histogramOf(measure, bins) : undefined;
  });

  protected readonly pages = computed(() => this.rows.slowestPages(this.measure.value(), this.slowest.value()));
  protected readonly devices = computed(() => this.rows.by('DEVICE', this.measure.value(), this.statistic.value()));
  protected readonly countries = computed(() => this.rows.by('COUNTRY', this.measure.value(), this.statistic.value()));
  protected readonly elements = computed(() => this.rows.elements(this.blamed.value(), this.statistic.value()));
  protected readonly isAboutPage = computed(() => this.view.filters().some(({ dimension }) => dimension === 'PAGE'));
}
