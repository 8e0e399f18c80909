import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { SessionsDocument } from '../../../generated/graphql';
import { TRAFFIC_METRICS } from '../../reports/metrics';
import { TimeChart } from '../../reports/time-chart';
import { TrafficPanel } from '../../reports/traffic-panel';
import { TrendBoard } from '../../reports/trend-board';
import { readTraffic, trendLoader } from '../../reports/trend-loader';
import { trendSettings } from '../../reports/trend-settings';

const { sessions, avgDuration, avgPages, bounceRate } = TRAFFIC_METRICS;
const METRICS = { sessions, avgDuration, avgPages, bounceRate };

@Component({
  selector: 'tm-sessions-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TimeChart, TrafficPanel, TrendBoard],
  host: { class: 'stack' },
  styles: '.others { --column: 280px; --chart-height: 200px; --mark-keys: none; }',
  template: `
    <tm-trend-board what="sessions" [settings]="settings" [state]="figures" [trend]="trend()" />
    <div class="columns others">
      @for (other of others(); track $index) {
        <tm-time-chart
          [heading]="other.label"
          [definition]="other.definition"
          [state]="figures"
          [trend]="trend()"
          [plot]="other.plot"
        />
      }
    </div>
    <tm-traffic-panel heading="By entry page" by="ENTRY_PAGE" [figures]="columns" />
    <tm-traffic-panel heading="By source" by="SOURCE" [figures]="columns" />
  `,
})
export class SessionsPage {
  protected readonly columns = ['sessions', 'bounceRate', 'avgDuration', 'avgPages'] as const;
  protected readonly settings = trendSettings(METRICS, 'sessions');
  protected readonly figures = trendLoader({
    ask: (api, variables, abort) => api.ask(SessionsDocument, variables, abort),
    read: readTraffic,
  });
  protected readonly trend = computed(() => this.figures.value()?.trend);

  /** The metrics that the main chart does not show. */
  protected readonly others = computed(() => {
    const { choices, value: shown } = this.settings.metric;
    return choices
      .filter(({ value }) => value !== shown())
      .map(({ value }) => ({ ...METRICS[value], plot: this.trend()?.plot(value, METRICS[value]) }));
  });
}
