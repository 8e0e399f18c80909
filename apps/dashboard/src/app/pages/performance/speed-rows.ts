import { inject, Injectable } from '@angular/core';
import { type Measure, MEASURES } from '@tidemark/dto';
import { type Column, type Page, pagedSource, type PageRequest } from '@tidemark/ui';
import { BlamedElementsDocument, type PerformanceSort, SpeedRowsDocument } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { rowOf, titleBy } from '../../reports/dimensions';
import type { ReportSource } from '../../reports/rows-panel';
import { type Dimension, DIMENSION_TERMS } from '../../view/dimension-terms';
import { type Scope, View } from '../../view/view';
import { MEASURE_TERMS, metricOf, ratedCell, type Statistic } from './measures';

const SAMPLES: Column = { label: 'Samples', unit: 'count', definition: 'Page loads that were measured.' };

/** The rows of a table, and the figures beside them. */
interface Layout {
  scope: Scope;
  by: Dimension;
  measures: readonly Measure[];
  statistic: Statistic;
}

function columnsOf({ by, measures, statistic }: Layout, chosen: Measure): Column[] {
  return [
    DIMENSION_TERMS[by],
    ...measures.map((measure) => ({ ...metricOf(measure, statistic), minor: measure !== chosen })),
    SAMPLES,
  ];
}

/** Speed by a dimension or by element, as tables. */
@Injectable({ providedIn: 'root' })
export class SpeedRows {
  private readonly api = inject(Api);
  private readonly view = inject(View);

  slowestPages(measure: Measure, statistic: Statistic): ReportSource {
    const layout: Layout = { scope: this.view.scope(), by: 'PAGE', measures: MEASURES, statistic };
    return {
      title: 'Slowest pages',
      columns: columnsOf(layout, measure).map((column, index) => ({ ...column, unsortable: index === 0 })),
      sort: { column: 1 + MEASURES.indexOf(measure), descending: true },
      variables: { ...layout, measure },
      load: (request, abort) => this.page(layout, request, abort),
    };
  }

  /** Most samples first. */
  by(by: Dimension, measure: Measure, statistic: Statistic): ReportSource {
    const layout: Layout = { scope: this.view.scope(), by, measures: [measure], statistic };
    const title = titleBy(MEASURE_TERMS[measure].label, by);
    const source = pagedSource(
      title,
      columnsOf(layout, measure),
      async (paging, abort) => (await this.page(layout, { ...paging, search: '' }, abort)).rows,
    );
    return { ...source, variables: layout };
  }

  elements(measure: Measure, statistic: Statistic): ReportSource {
    const { label, inApi } = MEASURE_TERMS[measure];
    const variables = { ...this.view.scope(), measure: inApi };
    const columns: Column[] = [
      { label: 'Element', definition: 'A CSS selector of what the browser blamed.' },
      metricOf(measure, statistic),
      { label: 'Not good', unit: 'count', definition: 'Its samples that were fair or poor.' },
      { ...SAMPLES, minor: true },
    ];
    const source = pagedSource(`Elements to blame for ${label}`, columns, async (paging, abort) => {
      const { report } = await this.api.ask(BlamedElementsDocument, { ...variables, ...paging }, abort);
      return report.performance.elements.map(({ element, distribution }) => ({
        label: element,
        size: distribution.count - distribution.good,
        cells: [
          ratedCell(measure, distribution[statistic]),
          { value: distribution.count - distribution.good },
          { value: distribution.count },
        ],
      }));
    });
    return { ...source, variables: { ...variables, statistic } };
  }

  private async page(
    { scope, by, measures, statistic }: Layout,
    { sort, ...paging }: PageRequest,
    abort: AbortSignal,
  ): Promise<Page> {
    const ranked = sort && measures[sort.column - 1];
    const ranking = {
      sort: ranked && ({ measure: MEASURE_TERMS[ranked].inApi, statistic: statistic.toUpperCase() } as PerformanceSort),
      order: sort?.descending === false ? 'ASC' : 'DESC',
    } as const;
    const shown = Object.fromEntries(measures.map((measure) => [measure, true]));
    const variables = { ...scope, by, ...paging, ...ranking, ...shown };
    const { performance } = (await this.api.ask(SpeedRowsDocument, variables, abort)).report;
    return {
      count: performance.breakdownCount,
      rows: performance.breakdown.map(({ value, totals }) => ({
        ...rowOf(by, value, this.view),
        ...(by === 'PAGE'
          ? { size: (ranked && totals[ranked]?.[statistic]) ?? undefined }
          : { share: totals.samples / performance.totals.samples }),
        cells: [
          ...measures.map((measure) => ratedCell(measure, totals[measure]?.[statistic] ?? null)),
          { value: totals.samples },
        ],
      })),
    };
  }
}
