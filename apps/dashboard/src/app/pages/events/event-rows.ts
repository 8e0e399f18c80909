import { inject, Injectable } from '@angular/core';
import type { EventCounts } from '@tidemark/dto';
import { type Column, pagedSource, type Row } from '@tidemark/ui';
import {
  EventNamesDocument,
  EventRowsDocument,
  type EventRowsQuery,
  NamedEventRowsDocument,
  PropertyValuesDocument,
} from '../../../generated/graphql';
import { Api } from '../../api/api';
import { rowOf, titleBy } from '../../reports/dimensions';
import type { Metric } from '../../reports/metrics';
import type { ReportSource } from '../../reports/rows-panel';
import { type Dimension, DIMENSION_TERMS } from '../../view/dimension-terms';
import { View } from '../../view/view';

export const EVENT_METRICS = {
  occurrences: { label: 'Events', unit: 'count', definition: 'Custom events sent, repeats included.' },
  sessions: { label: 'Sessions', unit: 'count', definition: 'Sessions that sent at least one.' },
  visitors: { label: 'Visitors', unit: 'count', definition: 'People who sent at least one, counted once a day.' },
} satisfies Record<keyof EventCounts, Metric>;

const FIGURES: Column[] = [
  EVENT_METRICS.occurrences,
  EVENT_METRICS.sessions,
  { ...EVENT_METRICS.visitors, minor: true },
];

function rowsOf(
  answer: EventRowsQuery['report']['events'],
  named: (value: string | null) => Omit<Row, 'cells'>,
): Row[] {
  return answer.rows.map(({ value, totals }) => ({
    ...named(value),
    share: totals.occurrences / answer.totals.occurrences,
    cells: [{ value: totals.occurrences }, { value: totals.sessions }, { value: totals.visitors }],
  }));
}

/** Custom events, as tables. */
@Injectable({ providedIn: 'root' })
export class EventRows {
  private readonly api = inject(Api);
  private readonly view = inject(View);

  names(choose: (name: string | null) => void): ReportSource {
    const variables = this.view.scope();
    const source = pagedSource('Events by name', [{ label: 'Name' }, ...FIGURES], async (paging, abort) => {
      const { events } = (await this.api.ask(EventNamesDocument, { ...variables, ...paging }, abort)).report;
      return rowsOf(events, (value) => ({ label: value ?? '(none)', filter: () => choose(value) }));
    });
    return { ...source, variables };
  }

  /** Of all events, or of those with this name. */
  by(by: Dimension, name: string | undefined): ReportSource {
    const scope = { ...this.view.scope(), by };
    const source = pagedSource(
      titleBy(name ?? 'Events', by),
      [DIMENSION_TERMS[by], ...FIGURES],
      async (paging, abort) => {
        const answer =
          name === undefined
            ? (await this.api.ask(EventRowsDocument, { ...scope, ...paging }, abort)).report.events
            : (await this.api.ask(NamedEventRowsDocument, { ...scope, ...paging, name }, abort)).report.events.named;
        return rowsOf(answer, (value) => rowOf(by, value, this.view));
      },
    );
    return { ...source, variables: { ...scope, name } };
  }

  values(name: string, property: string): ReportSource {
    const variables = { ...this.view.scope(), name, property };
    const source = pagedSource(`${name} by ${property}`, [{ label: 'Value' }, ...FIGURES], async (paging, abort) => {
      const { events } = (await this.api.ask(PropertyValuesDocument, { ...variables, ...paging }, abort)).report;
      return rowsOf(events.named, (value) => ({ label: value === '' ? '(empty)' : (value ?? '(none)') }));
    });
    return { ...source, variables };
  }
}
