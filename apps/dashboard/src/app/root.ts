import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, NavigationError, Router, RouterOutlet } from '@angular/router';
import { messageOf, Theme } from '@tidemark/ui';
import { ApiError } from './api/api';
import { BASE_PATH } from './api/base-path';
import { SHARE_LINK } from './api/share-link';

@Component({
  selector: 'tm-root',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [RouterOutlet],
  styles: `
    .notice {
      position: fixed;
      inset: auto 16px 24px;
      z-index: 10;
      width: fit-content;
      margin-inline: auto;
      box-shadow: var(--shadow-high);
    }
  `,
  template: `
    <router-outlet />
    @if (failure(); as failure) {
      <div class="notice" role="alert">
        <p>{{ failure.message }}</p>
        <!-- A full load also fetches the new scripts after an upgrade of the server. -->
        <a class="button" [href]="failure.url">Try again</a>
      </div>
    }
  `,
})
export class Root {
  protected readonly failure = signal<{ message: string; url: string } | undefined>(undefined);

  constructor() {
    inject(Theme);
    inject(Router)
      .events.pipe(takeUntilDestroyed())
      .subscribe((event) => {
        if (event instanceof NavigationEnd) this.failure.set(undefined);
        if (!(event instanceof NavigationError)) return;
        const message = event.error instanceof ApiError ? messageOf(event.error) : 'This page could not be loaded.';
        this.failure.set({ message, url: (SHARE_LINK?.base ?? BASE_PATH) + event.url });
      });
  }
}
