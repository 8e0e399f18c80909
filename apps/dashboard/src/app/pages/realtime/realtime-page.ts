import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { ChartPanel, type Plot } from '@tidemark/charts';
import { DataTable, dates, Hint, Loader, localSource, numbers, Panel, type Table } from '@tidemark/ui';
import { type LiveRowFragment, RealtimeDocument } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { rowOf, titleBy } from '../../reports/dimensions';
import { TRAFFIC_METRICS } from '../../reports/metrics';
import { leadingFigure } from '../../reports/traffic-rows';
import { DIMENSION_TERMS } from '../../view/dimension-terms';
import { View } from '../../view/view';

const REFRESH_MS = 5000;
const ROWS = 8;
const LISTS = [
  { by: 'PAGE', heading: 'Pages' },
  { by: 'SOURCE', heading: 'Sources' },
  { by: 'COUNTRY', heading: 'Countries' },
] as const;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

@Component({
  selector: 'tm-realtime-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ChartPanel, DataTable, Hint, Panel],
  host: { class: 'stack' },
  templateUrl: './realtime-page.html',
  styleUrl: './realtime-page.css',
})
export class RealtimePage {
  private readonly api = inject(Api);
  private readonly view = inject(View);

  protected readonly numbers = numbers;
  protected readonly rows = ROWS;
  protected readonly live = new Loader({
    request: () => ({ site: this.view.site().domain, filters: this.view.filters() }),
    load: async (variables, abort) => (await this.api.ask(RealtimeDocument, variables, abort)).realtime,
    refreshEvery: () => REFRESH_MS,
  });

  protected readonly plot = computed((): Plot | undefined => {
    const series = this.live.value()?.series;
    if (!series) return undefined;
    const values = series.map(({ totals }) => totals.pageviews);
    return {
      kind: 'bar',
      slotName: 'Minute',
      slots: series.map(({ start }, index) => {
        const time = dates.instant(start, this.view.site().timezone, 'time');
        return { key: start, label: time, tick: time, unfinished: index === series.length - 1 };
      }),
      series: [{ name: 'Pageviews', role: 'main', unit: 'count', values, total: sum(values) }],
    };
  });

  protected readonly lists = computed(() =>
    LISTS.map(({ by, heading }) => {
      const { columns, rows } = this.tableOf(by, this.live.value()?.[by] ?? []);
      return {
        heading,
        first: { columns, rows: rows.slice(0, ROWS) },
        full: () => localSource(titleBy('Last 30 minutes', by), columns, () => rows),
      };
    }),
  );

  private tableOf(by: (typeof LISTS)[number]['by'], rows: readonly LiveRowFragment[]): Table {
    const figure = leadingFigure(by);
    const all = sum(rows.map(({ totals }) => totals[figure]));
    return {
      columns: [DIMENSION_TERMS[by], TRAFFIC_METRICS[figure]],
      rows: rows.map(({ value, totals }) => ({
        ...rowOf(by, value, this.view),
        share: totals[figure] / all,
        cells: [{ value: totals[figure] }],
      })),
    };
  }
}
