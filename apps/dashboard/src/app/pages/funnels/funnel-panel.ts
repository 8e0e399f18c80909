import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ChangeLabel, changeOf, type Column, Icon, localSource, numbers, Panel, type TableSource } from '@tidemark/ui';
import { CornerDownRight } from 'lucide';
import { FunnelReportDocument } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { openComparison } from '../../reports/open-comparison';
import { EMPTY_STEP, STEP_TERMS, type StepDraft, stepOf } from '../../goals/steps';
import { reportLoader } from '../../reports/report-loader';
import { View } from '../../view/view';

const COLUMNS: Column[] = [
  { label: 'Step' },
  { label: 'Sessions', unit: 'count' },
  { label: 'Of the first step', unit: 'percent' },
  { label: 'Dropped', unit: 'count' },
  { label: 'Mean time', unit: 'seconds', definition: 'Since the step before.', minor: true },
];

@Component({
  selector: 'tm-funnel-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ChangeLabel, Icon, Panel, RouterLink],
  host: { class: 'stack' },
  templateUrl: './funnel-panel.html',
  styleUrl: './funnel-panel.css',
})
export class FunnelPanel {
  readonly name = input.required<string>();
  readonly steps = input.required<StepDraft[]>();

  private readonly api = inject(Api);
  private readonly view = inject(View);

  protected readonly numbers = numbers;
  protected readonly turn = CornerDownRight;

  protected readonly report = reportLoader(
    () => ({ ...this.view.scope(), ...openComparison(this.view), drafts: this.steps() }),
    async ({ drafts, ...variables }, abort) => ({
      drafts,
      ...(await this.api.ask(FunnelReportDocument, { ...variables, steps: drafts.map(stepOf) }, abort)).report,
    }),
  );

  protected readonly rows = computed(() => {
    const { drafts = [], funnel = [] } = this.report.value() ?? {};
    const worst = Math.min(...funnel.map(({ percentOfPrevious }) => percentOfPrevious ?? 100));
    return funnel.map((figures, index) => {
      const { kind, text } = drafts[index] ?? EMPTY_STEP;
      return {
        ...figures,
        ...STEP_TERMS[kind],
        text,
        route: kind === 'page' ? '/paths' : '/events',
        params: { ...this.view.sharedParams(), [kind]: text },
        lost: (funnel[index - 1]?.percentOfFirst ?? figures.percentOfFirst ?? 0) - (figures.percentOfFirst ?? 0),
        isWorst: funnel.length > 2 && figures.dropped > 0 && figures.percentOfPrevious === worst,
      };
    });
  });

  protected readonly summary = computed(() => {
    const report = this.report.value();
    const earlier = (report?.previous ?? report?.yearEarlier)?.funnel;
    const figures = [
      { label: 'Began', at: 0, name: 'sessions', unit: 'count' },
      { label: 'Finished', at: -1, name: 'sessions', unit: 'count' },
      { label: 'Completion', at: -1, name: 'percentOfFirst', unit: 'percent' },
    ] as const;
    return figures.map(({ label, at, name, unit }) => {
      const value = report?.funnel.at(at)?.[name] ?? null;
      const change =
        earlier && changeOf({ value, earlier: earlier.at(at)?.[name] ?? null, hadData: !!earlier[0]?.sessions });
      return { label, figure: numbers.full(value, unit), change };
    });
  });

  protected readonly table = (): TableSource =>
    localSource(this.name(), COLUMNS, () =>
      this.rows().map(({ text, sessions, percentOfFirst, dropped, avgSeconds }, index) => ({
        label: `${index + 1}. ${text}`,
        cells: [sessions, percentOfFirst, dropped, avgSeconds].map((value) => ({ value })),
      })),
    );
}
