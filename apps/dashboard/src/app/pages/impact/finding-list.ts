import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Icon } from '@tidemark/ui';
import { Bug, Gauge } from 'lucide';
import { writeFilter } from '../../view/filters';
import { View } from '../../view/view';
import { describeFinding, type Finding, measureOf } from './wording';

/** Findings in plain words. Each leads to the page where its problem can be looked into. */
@Component({
  selector: 'tm-finding-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon, RouterLink],
  styleUrl: './finding-list.css',
  template: `
    @if (items().length) {
      <ul>
        @for (item of items(); track $index) {
          <li>
            <tm-icon [class]="item.tone" [shape]="item.icon" [size]="17" />
            <p class="claim">
              {{ item.problem }}
              <a [routerLink]="item.route" [queryParams]="item.params" [title]="item.subject">{{
                item.shortSubject
              }}</a>
              {{ item.verb }} <strong>{{ item.loss }}</strong>
            </p>
            <p class="evidence muted">{{ item.evidence }}</p>
          </li>
        }
      </ul>
    } @else {
      <p class="none muted">{{ otherwise() }}</p>
    }
  `,
})
export class FindingList {
  readonly findings = input.required<Finding[]>();
  /** What to say if there are none. */
  readonly otherwise = input.required<string>();

  private readonly view = inject(View);

  protected readonly items = computed(() =>
    this.findings().map((finding) => {
      const { page, errorGroup, message } = finding;
      const subject = page === '/' ? 'the home page' : (page ?? message ?? '');
      const shortSubject = subject.length > 70 ? `${Array.from(subject).slice(0, 68).join('')}…` : subject;
      const words = { ...describeFinding(finding), subject, shortSubject };
      const params = this.view.sharedParams();
      if (page === null) return { ...words, icon: Bug, tone: 'poor', route: ['/errors', errorGroup], params };
      const filter = [
        ...this.view.filters().map(writeFilter),
        writeFilter({ dimension: 'PAGE', operator: 'IS', values: [page] }),
      ];
      const metric = measureOf(finding)?.toLowerCase();
      return { ...words, icon: Gauge, tone: 'fair', route: ['/performance'], params: { ...params, filter, metric } };
    }),
  );
}
