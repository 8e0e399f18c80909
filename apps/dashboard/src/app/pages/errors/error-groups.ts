import { inject, Injectable } from '@angular/core';
import { type Cell, type Column, dates, type Row } from '@tidemark/ui';
import { ErrorGroupRowsDocument, type ErrorGroupRowsQuery, type ErrorSort } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { ERROR_METRICS } from '../../reports/metrics';
import type { ReportSource } from '../../reports/rows-panel';
import { View } from '../../view/view';
import { STATE_BADGES, STATES_OF_TAB, type StateTab } from './error-states';

type Group = ErrorGroupRowsQuery['report']['errors']['groups'][number];

const COLUMNS: (Column & { sort?: ErrorSort })[] = [
  { label: 'Error', unsortable: true },
  { ...ERROR_METRICS.occurrences, sort: 'OCCURRENCES' },
  { ...ERROR_METRICS.sessions, sort: 'SESSIONS', minor: true },
  { label: 'First seen', definition: 'The earliest occurrence in this range.', sort: 'FIRST_SEEN', minor: true },
  { label: 'Last seen', definition: 'The latest occurrence in this range.', sort: 'LAST_SEEN', minor: true },
];
const USUAL_SORT = { column: 1, descending: true };
/** More rows than this are on their way to a file, which has no use for sparklines. */
const MAX_WITH_TRENDS = 50;

/** The groups of errors, as a table whose rows lead to their pages. */
@Injectable({ providedIn: 'root' })
export class ErrorGroups {
  private readonly api = inject(Api);
  private readonly view = inject(View);

  source(tab: StateTab): ReportSource {
    const variables = { ...this.view.scope(), interval: this.view.interval(), states: STATES_OF_TAB[tab] };
    // Days that retention has closed keep each group's totals, but not its trend.
    const hasEvents = variables.start >= (this.view.site().closedBefore ?? '');
    return {
      title: 'Error groups',
      columns: COLUMNS,
      sort: USUAL_SORT,
      variables,
      load: async ({ sort: { column, descending } = USUAL_SORT, ...paging }, abort) => {
        const ranking = { sort: COLUMNS[column]?.sort ?? 'OCCURRENCES', order: descending ? 'DESC' : 'ASC' } as const;
        const withTrends = hasEvents && paging.limit <= MAX_WITH_TRENDS;
        const { errors } = (
          await this.api.ask(ErrorGroupRowsDocument, { ...variables, ...paging, ...ranking, withTrends }, abort)
        ).report;
        return {
          count: errors.groupCount,
          rows: errors.groups.map((group) => this.rowOf(group, errors.totals.occurrences)),
        };
      },
    };
  }

  private rowOf({ id, message, state, totals, series, firstSeen, lastSeen }: Group, allOccurrences: number): Row {
    const { timezone, today } = this.view.site();
    const seen = (value: string): Cell => {
      const isThisYear = dates.dayOf(value, timezone).slice(0, 4) === today.slice(0, 4);
      return { value, text: dates.instant(value, timezone, isThisYear ? 'dayAndTime' : 'dayInYear') };
    };
    const now = this.api.serverTime();
    return {
      label: message,
      badge: STATE_BADGES[state],
      route: ['/errors', id],
      share: totals.occurrences / allOccurrences,
      trend: series?.filter(({ start }) => Date.parse(start) <= now).map((point) => point.totals.occurrences),
      cells: [{ value: totals.occurrences }, { value: totals.sessions }, seen(firstSeen), seen(lastSeen)],
    };
  }
}
