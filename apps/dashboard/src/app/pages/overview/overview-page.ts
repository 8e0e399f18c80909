import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { THRESHOLDS } from '@tidemark/dto';
import { Segmented, Select } from '@tidemark/ui';
import { OverviewDocument, type OverviewFiguresFragment } from '../../../generated/graphql';
import { ERROR_METRICS, type Metric, TRAFFIC_METRICS } from '../../reports/metrics';
import { TrafficPanel } from '../../reports/traffic-panel';
import type { Readings } from '../../reports/trend';
import { TrendBoard } from '../../reports/trend-board';
import { trendLoader } from '../../reports/trend-loader';
import { trendSettings } from '../../reports/trend-settings';
import { View } from '../../view/view';
import { TopFindings } from '../impact/top-findings';
import { CountriesPanel } from './countries-panel';
import { DevicesPanel } from './devices-panel';

const { visitors, pageviews, sessions, bounceRate, avgDuration } = TRAFFIC_METRICS;
const METRICS = {
  visitors,
  pageviews,
  sessions,
  bounceRate,
  avgDuration,
  loadTime: {
    label: 'Avg. load time',
    unit: 'milliseconds',
    definition: "The mean time until a page's load event ended.",
    lowerIsBetter: true,
    thresholds: THRESHOLDS.loadTime,
  },
  errors: { ...ERROR_METRICS.occurrences, label: 'Errors' },
} satisfies Record<string, Metric>;

function read({ traffic, performance, errors }: OverviewFiguresFragment): Readings<keyof typeof METRICS> {
  const totals = { ...traffic.totals, loadTime: performance.totals.loadTime.mean, errors: errors.totals.occurrences };
  return {
    totals,
    hasData: totals.pageviews > 0 || totals.errors > 0 || totals.loadTime !== null,
    series: traffic.series.map(({ start, totals }, index) => ({
      start,
      totals: {
        ...totals,
        loadTime: performance.series[index]?.totals.loadTime.mean ?? null,
        errors: errors.series[index]?.totals.occurrences ?? null,
      },
    })),
  };
}

@Component({
  selector: 'tm-overview-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CountriesPanel, DevicesPanel, Segmented, Select, TopFindings, TrafficPanel, TrendBoard],
  host: { class: 'stack' },
  styles: `
    /* The findings come late, and once they wrap their height is not known beforehand. At the end they push nothing. */
    @media (width < 1240px) {
      :host {
        reading-flow: grid-order;
      }
      tm-top-findings {
        order: 1;
      }
    }
  `,
  templateUrl: './overview-page.html',
})
export class OverviewPage {
  private readonly view = inject(View);

  protected readonly settings = trendSettings(METRICS, 'pageviews');
  protected readonly pages = this.view.setting(
    'pages',
    { PAGE: 'Top', ENTRY_PAGE: 'Entry', EXIT_PAGE: 'Exit', HOSTNAME: 'Host' },
    'PAGE',
  );
  protected readonly sources = this.view.setting(
    'sources',
    { CHANNEL: 'Channel', SOURCE: 'Source', REFERRER: 'Referrer', UTM: 'UTM' },
    'SOURCE',
  );
  protected readonly utm = this.view.setting(
    'utm',
    { UTM_CAMPAIGN: 'Campaign', UTM_SOURCE: 'Source', UTM_MEDIUM: 'Medium', UTM_CONTENT: 'Content', UTM_TERM: 'Term' },
    'UTM_CAMPAIGN',
  );
  protected readonly figures = trendLoader({
    ask: (api, variables, abort) => api.ask(OverviewDocument, variables, abort),
    read,
  });
}
