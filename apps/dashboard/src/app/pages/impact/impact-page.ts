import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { type Measure, MEASURES } from '@tidemark/dto';
import { Loader, Panel, Select, type TableSource } from '@tidemark/ui';
import { ImpactDocument, SavedGoalsDocument } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { focusOn } from '../../view/focus';
import { View } from '../../view/view';
import { MEASURE_TERMS, RATING_TERMS } from '../performance/measures';
import { cohortSource } from './cohort-source';
import { CohortTable, type NamedCohort } from './cohort-table';
import { FindingList } from './finding-list';
import { RankingPanel } from './ranking-panel';
import { describeEstimate, describeNoFinding } from './wording';

@Component({
  selector: 'tm-impact-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CohortTable, FindingList, Panel, RankingPanel, Select],
  host: { class: 'stack' },
  templateUrl: './impact-page.html',
  styleUrl: '../../goals/bars.css',
  styles: '.verdict { min-height: 68px; padding-top: 10px; border-top: 1px solid var(--line); }',
})
export class ImpactPage {
  protected readonly view = inject(View);
  private readonly api = inject(Api);

  protected readonly measure = this.view.setting<Measure>(
    'measure',
    Object.fromEntries(MEASURES.map((measure) => [measure, MEASURE_TERMS[measure].label])),
    'lcp',
  );

  protected readonly report = new Loader({
    request: () => ({ scope: this.view.scope(), name: this.view.texts('goal')[0] }),
    load: async ({ scope, name }, abort) => {
      const { goals } = await this.api.ask(SavedGoalsDocument, { site: scope.site }, abort);
      const goal = goals.find((candidate) => candidate.name === name);
      const { impact } = (await this.api.ask(ImpactDocument, { ...scope, goal: goal?.step }, abort)).report;
      return { impact, goals, goal: goal?.name, step: goal?.step };
    },
  });

  protected readonly choices = computed(() => [
    { value: '', label: 'Engaged sessions' },
    ...(this.report.value()?.goals ?? []).map(({ name }) => ({ value: name, label: `Goal: ${name}` })),
  ]);

  protected readonly shown = computed(() => {
    const { impact, goal } = this.report.value() ?? {};
    if (!impact) return undefined;
    const speed = impact[this.measure.value()];
    const bySpeed: NamedCohort[] = [
      { ...RATING_TERMS.GOOD, figures: speed.good },
      { ...RATING_TERMS.NEEDS_IMPROVEMENT, figures: speed.needsImprovement },
      { ...RATING_TERMS.POOR, figures: speed.poor },
    ];
    const byError: NamedCohort[] = [
      { label: 'No error', tone: 'good', figures: impact.withoutError },
      { label: 'With error', tone: 'poor', figures: impact.withError },
    ];
    return {
      ...impact,
      goal,
      bySpeed,
      byError,
      findings: impact.findings.map((finding) => ({ ...finding, goal })),
      otherwise: describeNoFinding(impact),
      speedVerdict: describeEstimate(speed.estimate, 'fair or poor landings', { goal }),
      errorVerdict: describeEstimate(impact.errorEstimate, 'landings with an error', { goal }),
    };
  });

  protected readonly speedTable = (): TableSource =>
    cohortSource(`By ${MEASURE_TERMS[this.measure.value()].label}`, this.shown()?.bySpeed ?? [], this.shown() ?? {});
  protected readonly errorTable = (): TableSource =>
    cohortSource('By errors', this.shown()?.byError ?? [], this.shown() ?? {});

  constructor() {
    focusOn(() => ({ goal: this.report.value()?.step }));
  }
}
