import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Hint, Icon } from '@tidemark/ui';
import { Braces } from 'lucide';
import {
  ErrorsViewDocument,
  EventsViewDocument,
  FunnelsViewDocument,
  GoalsViewDocument,
  ImpactViewDocument,
  PathsViewDocument,
  PerformanceViewDocument,
  RealtimeViewDocument,
  SessionsViewDocument,
  TrafficViewDocument,
} from '../../generated/graphql';
import { View } from '../view/view';

/** By the page's title. A page's own queries are cut for speed, and would be a poor place to start from. */
const QUERIES: Record<string, { toString(): string }> = {
  Sessions: SessionsViewDocument,
  Performance: PerformanceViewDocument,
  Errors: ErrorsViewDocument,
  Error: ErrorsViewDocument,
  Realtime: RealtimeViewDocument,
  Impact: ImpactViewDocument,
  Goals: GoalsViewDocument,
  Events: EventsViewDocument,
  Funnels: FunnelsViewDocument,
  Paths: PathsViewDocument,
};

/** Opens GraphiQL on a query for the page, with its site, range and filters. */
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

  protected readonly braces = Braces;
  protected readonly address = computed(() => {
    const query = (QUERIES[this.page()] ?? TrafficViewDocument).toString().trim();
    const known = Object.entries({ ...this.view.scope(), interval: this.view.interval() });
    const variables = Object.fromEntries(known.filter(([name]) => query.includes(`$${name}:`)));
    return `graphql#${new URLSearchParams({ query, variables: JSON.stringify(variables, null, 2) }).toString()}`;
  });
}
