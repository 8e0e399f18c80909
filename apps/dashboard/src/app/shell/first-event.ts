import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { DropReason } from '@tidemark/dto';
import { CodeBlock, Loadable, Loader, numbers } from '@tidemark/ui';
import { ArrivalsDocument } from '../../generated/graphql';
import { Account } from '../account/account';
import { Api } from '../api/api';
import { View } from '../view/view';

const REFRESH_MS = 2000;

const DROP_CAUSES: Record<DropReason, string> = {
  BOT: 'came from a bot or a headless browser. Open the page in an ordinary browser.',
  FOREIGN_HOST: "came from a page on another host. Use the site's own domain, or add that host to the site.",
  EXCLUDED_ADDRESS: "came from an address that the site's settings exclude.",
  EXCLUDED_PATH: "came from a page that the site's settings exclude.",
  CLOSED_DAY: "arrived on a day that retention has closed. Check the server's clock.",
  RATE_LIMITED: 'came too fast from one address. Behind a proxy, set TRUST_PROXY.',
  INVALID: 'could not be read.',
};

/** Shows a site's snippet, and watches for the first event. */
@Component({
  selector: 'tm-first-event',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CodeBlock, Loadable, RouterLink],
  styles: `
    :host {
      justify-self: center;
      width: min(100%, 760px);
      margin-top: clamp(0px, 5vw - 20px, 48px);
      padding: clamp(18px, 4vw, 36px);
    }
    h2 {
      display: flex;
      align-items: center;
      gap: 12px;
      font-size: 1.125rem;
    }
    p,
    li {
      overflow-wrap: anywhere;
    }
    .command {
      display: inline-block;
    }
    .notice {
      display: grid;
      justify-content: start;
      gap: 4px;
    }
  `,
  host: { class: 'card stack' },
  template: `
    <h2><span class="pulse"></span>Waiting for the first event</h2>
    <p class="muted">
      Put this in the <code>&lt;head&gt;</code> of every page of {{ domain() }}, then open one. The reports appear here
      by themselves.
    </p>
    <tm-loadable [state]="arrivals"
      ><tm-code-block name="snippet" [text]="arrivals.value()?.snippet ?? ' '"
    /></tm-loadable>
    <div aria-live="polite">
      @if (drops().length) {
        <div class="notice">
          <h3>Events are arriving, but are being dropped</h3>
          <ul>
            @for (drop of drops(); track $index) {
              <li>{{ drop }}</li>
            }
          </ul>
        </div>
      }
    </div>
    @if (account.isAtLeast('ADMIN')) {
      <p class="muted">
        Have access logs, or history in another tool?
        <a routerLink="/import-export" [queryParams]="{ site: domain() }">Import them</a>, or run
        <code class="command">npx tidemark import access.log --site {{ domain() }}</code>
      </p>
    }
  `,
})
export class FirstEvent {
  private readonly api = inject(Api);
  private readonly view = inject(View);

  protected readonly account = inject(Account);
  protected readonly domain = computed(() => this.view.site().domain);
  protected readonly arrivals = new Loader({
    request: this.domain,
    refreshEvery: () => REFRESH_MS,
    load: async (domain, abort) => {
      const site = (await this.api.ask(ArrivalsDocument, {}, abort)).sites.find((site) => site.domain === domain);
      if (!site || site.firstDay) await this.account.refresh();
      return site;
    },
  });
  protected readonly drops = computed(() =>
    (this.arrivals.value()?.drops ?? []).map(({ reason, count, example }) => {
      const events = `${numbers.full(count, 'count')} ${count === 1 ? 'event' : 'events'}`;
      return `${events} ${DROP_CAUSES[reason]}${example ? ` Latest: ${example}` : ''}`;
    }),
  );
}
