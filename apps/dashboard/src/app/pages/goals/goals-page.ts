import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { changeOf, FigureCard, Icon, Loadable, numbers } from '@tidemark/ui';
import { ListFilter, Pencil, Plus, Target } from 'lucide';
import { GoalCardsDocument } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { Api } from '../../api/api';
import { type GoalDraft, GoalEditor } from '../../goals/goal-editor';
import { openComparison } from '../../reports/open-comparison';
import { draftOf, STEP_TERMS } from '../../goals/steps';
import { reportLoader } from '../../reports/report-loader';
import type { Filter } from '../../view/dimension-terms';
import { writeFilter } from '../../view/filters';
import { focusOn } from '../../view/focus';
import { View } from '../../view/view';
import { GoalDetail } from './goal-detail';

/** Filters name goals, so they follow one that is renamed, and let go of one that is deleted. */
function following(filters: Filter[], oldName: string, newName: string | null): Filter[] {
  return filters.flatMap((filter) => {
    if (filter.dimension !== 'GOAL' || filter.operator.includes('CONTAINS')) return filter;
    const values = filter.values.flatMap((value) => (value === oldName ? (newName ?? []) : value));
    return values.length ? { ...filter, values } : [];
  });
}

@Component({
  selector: 'tm-goals-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [FigureCard, GoalDetail, GoalEditor, Icon, Loadable],
  host: { class: 'stack' },
  templateUrl: './goals-page.html',
  styleUrl: '../../goals/bars.css',
  styles: `
    .goals {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
      gap: 12px;
      min-height: 126px;
    }
  `,
})
export class GoalsPage {
  protected readonly view = inject(View);
  private readonly account = inject(Account);
  private readonly api = inject(Api);

  protected readonly icons = { ListFilter, Pencil, Plus, Target };
  protected readonly mayEdit = computed(() => this.account.isAtLeast('ANALYST'));
  protected readonly editing = signal<GoalDraft | undefined>(undefined);

  protected readonly report = reportLoader(
    () => ({ ...this.view.scope(), ...openComparison(this.view) }),
    async (variables, abort) => (await this.api.ask(GoalCardsDocument, variables, abort)).report,
  );
  protected readonly cards = computed(() => {
    const report = this.report.value();
    const earlier = report?.previous ?? report?.yearEarlier;
    return report?.goals.map(({ goal, totals }) => {
      const before = earlier?.goals.find((other) => other.goal.id === goal.id)?.totals;
      const { kind, text } = draftOf(goal.step);
      return {
        goal,
        verb: STEP_TERMS[kind].verb,
        text,
        figure: numbers.full(totals.conversions, 'count'),
        rate: numbers.full(totals.rate, 'percent'),
        change:
          before && changeOf({ value: totals.conversions, earlier: before.conversions, hadData: before.sessions > 0 }),
      };
    });
  });
  protected readonly chosen = computed(
    () => this.cards()?.find(({ goal }) => goal.name === this.view.texts('goal')[0]) ?? this.cards()?.[0],
  );

  constructor() {
    focusOn(() => ({ goal: this.chosen()?.goal.step }));
  }

  protected add(): void {
    this.editing.set({ name: '', step: { page: '' } });
  }

  protected show(old: GoalDraft, name: string | null): void {
    const filters = old.id ? following(this.view.filters(), old.name, name) : this.view.filters();
    this.view.setTexts({ goal: name, filter: filters.map(writeFilter) });
    this.report.reload();
  }
}
