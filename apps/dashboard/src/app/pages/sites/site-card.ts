import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ChangeLabel, dates, Loadable, Loader, numbers, Sparkline } from '@tidemark/ui';
import { SiteSummaryDocument } from '../../../generated/graphql';
import type { Site } from '../../account/account';
import { Api } from '../../api/api';
import { TRAFFIC_METRICS } from '../../reports/metrics';
import { readTraffic, trendOf } from '../../reports/trend-loader';

const REFRESH_MS = 60_000;

@Component({
  selector: 'tm-site-card',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ChangeLabel, Loadable, RouterLink, Sparkline],
  host: { class: 'card' },
  styleUrl: './site-card.css',
  template: `
    <header>
      <h2 class="clipped">
        <a routerLink="/overview" [queryParams]="{ site: site().domain }">{{ site().domain }}</a>
      </h2>
      @if (site().isSample) {
        <span class="badge fair">Sample data</span>
      }
    </header>
    @if (site().firstDay) {
      <tm-loadable [state]="trend">
        <p class="total">
          <span class="figure">{{ visitors().figure }}</span>
          @if (quietSince(); as day) {
            <span class="muted">Last event on {{ day }}</span>
          } @else {
            <tm-change [change]="visitors().change" />
          }
        </p>
        <p class="muted">Visitors in the last 30 days</p>
        <tm-sparkline [values]="visitors().sparkline" />
      </tm-loadable>
    } @else {
      <div class="blank">
        <p>Waiting for the first event</p>
        <p class="muted">Open it to get its snippet.</p>
      </div>
    }
  `,
})
export class SiteCard {
  readonly site = input.required<Site>();

  private readonly api = inject(Api);

  protected readonly trend = new Loader({
    request: () => (this.site().firstDay ? this.site() : undefined),
    refreshEvery: () => REFRESH_MS,
    load: async ({ domain, timezone }, abort) => {
      const { report } = await this.api.ask(SiteSummaryDocument, { site: domain, interval: 'DAY' }, abort);
      return trendOf(report, readTraffic, { interval: 'DAY', timezone, now: this.api.serverTime() });
    },
  });
  protected readonly quietSince = computed(() => {
    const { lastDay } = this.site();
    return lastDay && this.trend.value()?.isEmpty ? dates.day(lastDay) : undefined;
  });
  protected readonly visitors = computed(() => {
    const trend = this.trend.value();
    return {
      figure: numbers.full(trend?.total('visitors'), 'count'),
      change: trend?.change('visitors', TRAFFIC_METRICS.visitors),
      sparkline: trend?.sparkline('visitors') ?? [],
    };
  });
}
