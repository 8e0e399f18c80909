import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { FigureCard, Hint, type LoadState, numbers, Segmented, Select, Sparkline } from '@tidemark/ui';
import { TimeChart } from './time-chart';
import type { Trend } from './trend';
import type { TrendSettings } from './trend-settings';

/** A card for each metric, above a chart of the one that is chosen. */
@Component({
  selector: 'tm-trend-board',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [FigureCard, Hint, Segmented, Select, Sparkline, TimeChart],
  host: { class: 'stack' },
  // Where the cards wrap, each sparkline moves beside its change, which brings the chart into view.
  styles: '@media (width < 1240px) { .cards { --card-columns: auto minmax(0, 1fr); --spark-height: 24px; } }',
  templateUrl: './trend-board.html',
})
export class TrendBoard<Name extends string> {
  readonly settings = input.required<TrendSettings<Name>>();
  readonly state = input.required<LoadState>();
  readonly trend = input.required<Trend<Name> | undefined>();
  /** What an empty range has none of. */
  readonly what = input('visits');

  protected readonly name = computed(() => this.settings().metric.value());
  protected readonly metric = computed(() => this.settings().metrics[this.name()]);
  protected readonly second = computed(() => {
    const second = this.settings().second.value();
    return second === this.name() ? 'none' : second;
  });
  protected readonly seconds = computed(() =>
    this.settings().second.choices.filter(({ value }) => value !== this.name()),
  );

  protected readonly cards = computed(() => {
    const { metrics, metric: setting } = this.settings();
    const trend = this.trend();
    return setting.choices.map(({ value: name, label }) => ({
      name,
      label,
      figure: numbers.full(trend?.total(name), metrics[name].unit),
      change: trend?.change(name, metrics[name]),
      hint: trend?.explain(name, metrics[name]) ?? metrics[name].definition,
      sparkline: trend?.sparkline(name) ?? [],
    }));
  });

  protected readonly plot = computed(() => {
    const [trend, second, { metrics, kind }] = [this.trend(), this.second(), this.settings()];
    const more = trend && second !== 'none' ? [trend.current.series(second, metrics[second], 'second')] : [];
    return trend?.plot(this.name(), this.metric(), kind.value(), more);
  });
}
