import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { dates, Loader, Panel } from '@tidemark/ui';
import { SavedGoalsDocument, TopFindingsDocument } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { type Scope, View } from '../../view/view';
import { FindingList } from './finding-list';
import { describeNoFinding, type Finding } from './wording';

const SHOWN = 3;

const subjectOf = ({ page, errorGroup }: Finding): string | null => page ?? errorGroup;

/** The Overview's findings: those about the site's first goal, and then those about engaged sessions. */
@Component({
  selector: 'tm-top-findings',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [FindingList, Panel, RouterLink],
  host: { class: 'stack' },
  styles: 'a { margin-right: 8px; font-size: 0.8125rem; line-height: 30px; text-underline-offset: 3px; }',
  template: `
    <tm-panel
      heading="What slow pages and errors cost"
      definition="Sessions that landed on a slow or broken page, against others on the same page and kind of device. These are associations, and do not prove a cause."
      placeholder="block"
      [state]="report"
    >
      <a actions routerLink="/impact" [queryParams]="params()">See impact</a>
      <tm-finding-list [findings]="report.value()?.findings ?? []" [otherwise]="report.value()?.otherwise ?? ''" />
    </tm-panel>
  `,
})
export class TopFindings {
  private readonly view = inject(View);
  private readonly api = inject(Api);

  // It reads every session of the range, and findings change slowly, so it does not refresh by itself.
  protected readonly report = new Loader({
    request: () => this.view.scope(),
    load: (scope, abort) => this.load(scope, abort),
  });

  protected readonly params = computed(() => ({
    ...this.view.sharedParams(),
    goal: this.report.value()?.findings[0]?.goal,
  }));

  private async load(scope: Scope, abort: AbortSignal): Promise<{ findings: Finding[]; otherwise: string }> {
    const { closedBefore } = this.view.site();
    if (closedBefore && scope.start < closedBefore) {
      return {
        findings: [],
        otherwise: `Findings need sessions, which are kept from ${dates.day(closedBefore, 'dayInYear')} on.`,
      };
    }
    const [goal] = (await this.api.ask(SavedGoalsDocument, { site: scope.site }, abort)).goals;
    const variables = { ...scope, goal: goal?.step, hasGoal: goal !== undefined };
    const { converted, engaged } = (await this.api.ask(TopFindingsDocument, variables, abort)).report;
    const ofGoal = (converted?.findings ?? []).map((finding) => ({ ...finding, goal: goal?.name }));
    const others = engaged.findings.filter((finding) => !ofGoal.map(subjectOf).includes(subjectOf(finding)));
    return { findings: [...ofGoal, ...others].slice(0, SHOWN), otherwise: describeNoFinding(engaged) };
  }
}
