import { inject, Injectable } from '@angular/core';
import { REPORT_LIMITS, type Traffic } from '@tidemark/dto';
import { type Column, localSource, type Row, type Table, type TableSource } from '@tidemark/ui';
import { TrafficPageDocument, type TrafficSort } from '../../generated/graphql';
import { Api } from '../api/api';
import { type Dimension, DIMENSION_TERMS } from '../view/dimension-terms';
import { type Scope, View } from '../view/view';
import { isNamedInBrowser, nameOf, rowOf } from './dimensions';
import { TRAFFIC_METRICS } from './metrics';
import type { Breakdown } from './top-rows';

export type TrafficFigure = keyof Traffic;

const SORTS: Record<TrafficFigure, TrafficSort> = {
  visitors: 'VISITORS',
  sessions: 'SESSIONS',
  pageviews: 'PAGEVIEWS',
  bounceRate: 'BOUNCE_RATE',
  avgDuration: 'AVG_DURATION',
  avgPages: 'AVG_PAGES',
};
const ALL_FIGURES = Object.keys(SORTS) as TrafficFigure[];

/** The figure that ranks a dimension's rows, and that their shares are of. */
export const leadingFigure = (by: Dimension): 'pageviews' | 'sessions' => (by === 'PAGE' ? 'pageviews' : 'sessions');

function columnsOf(by: Dimension, figures: readonly TrafficFigure[]): Column[] {
  return [DIMENSION_TERMS[by], ...figures.map((figure) => TRAFFIC_METRICS[figure])];
}

/** Traffic by a dimension, as tables. */
@Injectable({ providedIn: 'root' })
export class TrafficRows {
  private readonly api = inject(Api);
  private readonly view = inject(View);

  /** A narrow panel keeps only the leading figure, and those in `kept`. */
  table(
    breakdown: Breakdown,
    figures: readonly TrafficFigure[],
    limit: number,
    kept: readonly TrafficFigure[] = [],
  ): Table {
    const isMinor = (figure?: TrafficFigure): boolean =>
      !!figure && figure !== leadingFigure(breakdown.by) && !kept.includes(figure);
    return {
      columns: columnsOf(breakdown.by, figures).map((column, index) => ({
        ...column,
        minor: isMinor(figures[index - 1]),
      })),
      rows: this.rowsOf({ ...breakdown, rows: breakdown.rows.slice(0, limit) }, figures),
    };
  }

  source(title: string, by: Dimension): TableSource {
    const scope = this.view.scope();
    const columns = columnsOf(by, ALL_FIGURES);
    const sort = { column: 1 + ALL_FIGURES.indexOf(leadingFigure(by)), descending: true };
    if (isNamedInBrowser(by)) {
      const all = async (): Promise<Row[]> =>
        this.rowsOf(await this.page(scope, by, { limit: REPORT_LIMITS.rows }), ALL_FIGURES);
      return { ...localSource(title, columns, all), sort };
    }
    return {
      title,
      sort,
      columns: columns.map((column, index) => ({ ...column, unsortable: index === 0 })),
      load: async ({ sort: { column, descending } = sort, ...paging }, abort) => {
        const figure = ALL_FIGURES[column - 1] ?? leadingFigure(by);
        const page = await this.page(
          scope,
          by,
          { ...paging, sort: SORTS[figure], order: descending ? 'DESC' : 'ASC' },
          abort,
        );
        return { rows: this.rowsOf(page, ALL_FIGURES), count: page.count };
      },
    };
  }

  /** The commonest values whose names hold a text. */
  async suggest(
    scope: Scope,
    by: Dimension,
    search: string,
    limit: number,
    abort: AbortSignal,
  ): Promise<{ value: string | null; count: number }[]> {
    const isLocal = isNamedInBrowser(by);
    const { rows } = await this.page(scope, by, isLocal ? { limit: REPORT_LIMITS.rows } : { search, limit }, abort);
    return rows
      .filter(
        ({ value }) => !isLocal || `${nameOf(by, value)} ${value ?? ''}`.toLowerCase().includes(search.toLowerCase()),
      )
      .map(({ value, totals }) => ({ value, count: totals[leadingFigure(by)] }));
  }

  private rowsOf({ by, rows, totals: all }: Breakdown, figures: readonly TrafficFigure[]): Row[] {
    const leading = leadingFigure(by);
    return rows.map(({ value, totals }) => ({
      ...rowOf(by, value, this.view),
      share: totals[leading] / (all[leading] || 1),
      cells: figures.map((figure) => ({ value: totals[figure] ?? null })),
    }));
  }

  private async page(
    scope: Scope,
    by: Dimension,
    selection: { limit: number; offset?: number; search?: string; sort?: TrafficSort; order?: 'ASC' | 'DESC' },
    abort?: AbortSignal,
  ): Promise<Breakdown & { count: number }> {
    const { traffic } = (await this.api.ask(TrafficPageDocument, { ...scope, by, ...selection }, abort)).report;
    return { by, totals: traffic.totals, rows: traffic.breakdown, count: traffic.breakdownCount };
  }
}
