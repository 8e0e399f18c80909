import { inject, Injectable } from '@angular/core';
import { type Column, pagedSource, type Row } from '@tidemark/ui';
import {
  ErrorGroupBreakdownDocument,
  ErrorGroupReleasesDocument,
  ErrorRowsDocument,
  type ErrorRowsQuery,
} from '../../../generated/graphql';
import { Api } from '../../api/api';
import { rowOf, titleBy } from '../../reports/dimensions';
import { ERROR_METRICS } from '../../reports/metrics';
import type { ReportSource } from '../../reports/rows-panel';
import { type Dimension, DIMENSION_TERMS } from '../../view/dimension-terms';
import { View } from '../../view/view';

type Answer = ErrorRowsQuery['report']['errors'] | null;

const FIGURES: Column[] = [ERROR_METRICS.occurrences, { ...ERROR_METRICS.sessions, minor: true }];

function rowsOf(answer: Answer, named: (value: string | null) => Omit<Row, 'cells'>): Row[] {
  if (!answer) return [];
  return answer.rows.map(({ value, totals }) => ({
    ...named(value),
    share: totals.occurrences / answer.totals.occurrences,
    cells: [{ value: totals.occurrences }, { value: totals.sessions }],
  }));
}

/** Where errors happen, as tables. */
@Injectable({ providedIn: 'root' })
export class ErrorRows {
  private readonly api = inject(Api);
  private readonly view = inject(View);

  /** Of all errors, or of the group with this id. */
  by(by: Dimension, id?: string): ReportSource {
    const scope = { ...this.view.scope(), by };
    const source = pagedSource(titleBy('Errors', by), [DIMENSION_TERMS[by], ...FIGURES], async (paging, abort) => {
      const answer =
        id === undefined
          ? (await this.api.ask(ErrorRowsDocument, { ...scope, ...paging }, abort)).report.errors
          : (await this.api.ask(ErrorGroupBreakdownDocument, { ...scope, ...paging, id }, abort)).report.errors.group;
      return rowsOf(answer, (value) => rowOf(by, value, this.view));
    });
    return { ...source, variables: { ...scope, id } };
  }

  releases(id: string): ReportSource {
    const variables = { ...this.view.scope(), id };
    const release = { label: 'Release', definition: "What the snippet's data-release named." };
    const source = pagedSource('Errors by release', [release, ...FIGURES], async (paging, abort) => {
      const { report } = await this.api.ask(ErrorGroupReleasesDocument, { ...variables, ...paging }, abort);
      return rowsOf(report.errors.group, (value) => ({ label: value ?? '(none)' }));
    });
    return { ...source, variables };
  }
}
