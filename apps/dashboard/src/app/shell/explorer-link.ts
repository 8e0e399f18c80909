import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Hint, Icon } from '@tidemark/ui';
import { Braces } from 'lucide';
import {
  ErrorGroupViewDocument,
  ErrorsViewDocument,
  EventsViewDocument,
  EventViewDocument,
  FunnelsViewDocument,
  GoalsViewDocument,
  GoalViewDocument,
  ImpactViewDocument,
  PathsViewDocument,
  PerformanceViewDocument,
  RealtimeViewDocument,
  SessionsViewDocument,
  TrafficViewDocument,
} from '../../generated/graphql';
import { Focus, type Subject } from '../view/focus';
import { View } from '../view/view';

/** By the page's title. A page's own queries are cut for speed, and would be a poor place to start from. */
const QUERIES: Record<string, { toString(): string }> = {
  Sessions: SessionsViewDocument,
  Performance: PerformanceViewDocument,
  Errors: ErrorsViewDocument,
  Realtime: RealtimeViewDocument,
  Impact: ImpactViewDocument,
  Goals: GoalsViewDocument,
  Events: EventsViewDocument,
  Funnels: FunnelsViewDocument,
  Paths: PathsViewDocument,
};

function queryFor(page: string, { errorGroup, event, goal }: Subject): { toString(): string } {
  if (errorGroup !== undefined) return ErrorGroupViewDocument;
  if (event !== undefined) return EventViewDocument;
  if (goal && page === 'Goals') return GoalViewDocument;
  return QUERIES[page] ?? TrafficViewDocument;
}

/** Opens GraphiQL on a query for the page, with its site, range, filters and subject. */
@Component({
  selector: 'tm-explorer-link',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Hint, Icon],
  styles: ':host { display: contents; }',
  template: `
    <a
      class="icon-button"
      target="_blank"
      aria-label="Open in the API explorer"
      tmHint="Open in the API explorer"
      [href]="address()"
    >
      <tm-icon [shape]="braces" />
    </a>
  `,
})
export class ExplorerLink {
  readonly page = input.required<string>();

  private readonly view = inject(View);
  private readonly subject = inject(Focus).subject;

  protected readonly braces = Braces;
  protected readonly address = computed(() => {
    const query = queryFor(this.page(), this.subject()).toString().trim();
    const known = Object.entries({ ...this.view.scope(), ...this.subject(), interval: this.view.interval() });
    const variables = Object.fromEntries(known.filter(([name]) => query.includes(`$${name}:`)));
    return `graphql#${new URLSearchParams({ query, variables: JSON.stringify(variables, null, 2) }).toString()}`;
  });
}
