import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Verdict } from '@tidemark/dto';
import {
  type Cell,
  type Column,
  DataTable,
  type LoadState,
  localSource,
  Panel,
  type Row,
  type TableSource,
} from '@tidemark/ui';
import type { FindingFieldsFragment } from '../../../generated/graphql';
import { rowOf } from '../../reports/dimensions';
import { View } from '../../view/view';
import { MEASURE_TERMS } from '../performance/measures';
import { describeBounds, measureOf, type Outcome, successesOf } from './wording';

const ROWS_SHOWN = 6;

const VERDICT_CELLS: Record<Verdict, Cell> = {
  CLEAR: { value: 'Clear', rating: { tone: 'poor', label: 'A finding' } },
  UNCLEAR: { value: 'Unclear', text: 'Unclear' },
  TOO_FEW_SESSIONS: { value: 'Too few sessions', text: 'Too few sessions' },
};

function figureColumns(outcome: Outcome): Column[] {
  return [
    { label: 'Affected', unit: 'count', minor: true, definition: 'Sessions that met the problem on landing.' },
    {
      label: 'Their rate',
      unit: 'percent',
      minor: true,
      definition: `The share of them that were ${successesOf(outcome)}.`,
    },
    {
      label: 'Like sessions',
      unit: 'percent',
      minor: true,
      definition: 'The rate without the problem, on the same page and kind of device.',
    },
    {
      label: 'Gain',
      unit: 'count',
      definition: `The further ${successesOf(outcome)} that they would have been at that rate.`,
    },
    { label: '95% interval', minor: true, unsortable: true, definition: 'For the gain, taken alone.' },
    {
      label: 'Verdict',
      definition: 'Clear, if chance is unlikely to explain it, given all the comparisons made here.',
    },
  ];
}

function figureCells({ estimate }: FindingFieldsFragment): Cell[] {
  const { affected, rate, expectedRate, gain, gainBounds, verdict } = estimate;
  const interval = describeBounds(gainBounds);
  return [
    ...[affected, rate, expectedRate, gain === null ? null : Math.round(gain) + 0].map((value) => ({ value })),
    interval ? { value: interval, text: interval } : { value: null },
    VERDICT_CELLS[verdict],
  ];
}

/** Landing pages or error groups, by what they would gain. */
@Component({
  selector: 'tm-ranking-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DataTable, Panel],
  host: { class: 'stack' },
  template: `
    <tm-panel [heading]="heading()" [state]="state()" [table]="fullTable">
      <tm-data-table
        [caption]="heading()"
        [table]="firstRows()"
        [reservedRows]="3"
        [emptyText]="of() === 'pages' ? 'No slow landings in this range' : 'No errors on landing in this range'"
      />
    </tm-panel>
  `,
})
export class RankingPanel {
  readonly of = input.required<'pages' | 'errors'>();
  readonly findings = input.required<FindingFieldsFragment[] | undefined>();
  readonly goal = input.required<string | undefined>();
  readonly state = input.required<LoadState>();

  private readonly view = inject(View);

  protected readonly heading = computed(() => (this.of() === 'pages' ? 'Landing pages to speed up' : 'Errors to fix'));
  private readonly columns = computed<Column[]>(() => {
    const measure = { label: 'Measure', minor: true, definition: 'The one with the surest gain on this page.' };
    const subject = this.of() === 'pages' ? [{ label: 'Landing page' }, measure] : [{ label: 'Error' }];
    return [...subject, ...figureColumns({ goal: this.goal() })];
  });
  private readonly rows = computed(() => this.findings()?.map((finding) => this.rowOf(finding)));

  protected readonly firstRows = computed(() => {
    const rows = this.rows()?.slice(0, ROWS_SHOWN);
    return rows && { columns: this.columns(), rows };
  });
  protected readonly fullTable = (): TableSource =>
    localSource(this.heading(), this.columns(), () => this.rows() ?? []);

  private rowOf(finding: FindingFieldsFragment): Row {
    const [measure, cells] = [measureOf(finding), figureCells(finding)];
    if (!measure) return { label: finding.message ?? '', route: ['/errors', finding.errorGroup ?? ''], cells };
    return {
      ...rowOf('ENTRY_PAGE', finding.page, this.view),
      cells: [{ value: MEASURE_TERMS[measure].label }, ...cells],
    };
  }
}
