import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Hint, Loader, numbers } from '@tidemark/ui';
import { VisitorsNowDocument } from '../../generated/graphql';
import { Api } from '../api/api';
import { View } from '../view/view';

const REFRESH_MS = 30_000;

/** How many are on the site, as a link to Realtime. */
@Component({
  selector: 'tm-visitors-now',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Hint, RouterLink],
  styles: `
    :host {
      flex: none;
    }
    a {
      display: flex;
      align-items: center;
      gap: 9px;
      min-height: var(--control);
      padding-inline: 8px 4px;
      color: var(--muted);
      font-size: 0.8125rem;
      font-weight: 500;
      text-decoration: none;
    }
    a:hover {
      color: var(--text);
    }
    a:not(.ready) {
      visibility: hidden;
    }
    .idle {
      background: var(--series-4);
      box-shadow: none;
    }
    @media (width < 1000px) {
      .noun {
        display: none;
      }
    }
  `,
  template: `
    @let count = visitors.value() ?? 0;
    <a
      routerLink="/realtime"
      tmHint="Visitors with a pageview in the last 5 minutes."
      [class]="visitors.phase()"
      [queryParams]="view.sharedParams()"
    >
      <span class="pulse" [class.idle]="!count"></span>
      <span
        >{{ numbers.full(count, 'count') }}
        <span class="noun">{{ count === 1 ? 'visitor' : 'visitors' }}</span> now</span
      >
    </a>
  `,
})
export class VisitorsNow {
  private readonly api = inject(Api);

  protected readonly view = inject(View);
  protected readonly numbers = numbers;
  protected readonly visitors = new Loader({
    request: () => ({ site: this.view.site().domain, filters: this.view.filters() }),
    load: async (variables, abort) => (await this.api.ask(VisitorsNowDocument, variables, abort)).realtime.visitors,
    refreshEvery: () => REFRESH_MS,
  });
}
