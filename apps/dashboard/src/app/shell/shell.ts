import { ChangeDetectionStrategy, Component, computed, effect, inject, untracked } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { Title } from '@angular/platform-browser';
import { NavigationEnd, Router, RouterLink, RouterOutlet } from '@angular/router';
import { Activity, FullTables, IconButton, refreshWhileVisible, TableDialog, ViewCaption } from '@tidemark/ui';
import { X } from 'lucide';
import { filter, map } from 'rxjs';
import { Account } from '../account/account';
import type { Page } from '../pages';
import { describeFilter } from '../reports/dimensions';
import { View } from '../view/view';
import { FirstEvent } from './first-event';
import { Header } from './header';
import { Sidebar } from './sidebar';

/** How soon a new day, a new site or a changed role is noticed. */
const ACCOUNT_REFRESH_MS = 60_000;

@Component({
  selector: 'tm-shell',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [FirstEvent, Header, IconButton, RouterLink, RouterOutlet, Sidebar, TableDialog],
  templateUrl: './shell.html',
  styleUrl: './shell.css',
})
export class Shell {
  private readonly router = inject(Router);
  protected readonly account = inject(Account);
  protected readonly view = inject(View);
  protected readonly tables = inject(FullTables);
  protected readonly activity = inject(Activity);
  protected readonly cross = X;

  protected readonly page = toSignal(
    this.router.events.pipe(
      filter((event) => event instanceof NavigationEnd),
      map(() => this.currentPage()),
    ),
    { initialValue: this.currentPage() },
  );

  /** What shows in the page's place, if anything. */
  protected readonly obstacle = computed(() => {
    const [{ about }, site] = [this.page(), this.view.site()];
    if (about && !site.domain) return 'no-site';
    return (about === 'report' || about === 'live') && !site.firstDay ? 'no-event' : undefined;
  });

  constructor() {
    // A failure here changes nothing on screen, and the page's own requests report theirs.
    refreshWhileVisible(
      () => ACCOUNT_REFRESH_MS,
      () => void this.account.refresh().catch(() => undefined),
    );
    this.keepSiteInAddress();
    this.describeView(inject(Title), inject(ViewCaption));
    effect(() => {
      this.page();
      scrollTo(0, 0);
    });
    // A full table belongs to the view that it was opened from.
    effect((onCleanup) => {
      this.page();
      this.view.sharedParams();
      onCleanup(() => this.tables.close());
    });
  }

  private currentPage(): Pick<Page, 'title' | 'about' | 'ignores'> {
    let route = this.router.routerState.snapshot.root;
    while (route.firstChild) route = route.firstChild;
    return (route.data['page'] as Page | undefined) ?? { title: '' };
  }

  private keepSiteInAddress(): void {
    effect(() => {
      if (!this.page().about || !this.view.site().domain) return;
      this.view.rememberSite();
      if (!this.view.namesSite()) untracked(() => this.view.nameSiteInAddress());
    });
  }

  private describeView(title: Title, caption: ViewCaption): void {
    effect(() => {
      const [page, { site, start, end, filters }] = [this.page(), this.view.scope()];
      title.setTitle([page.title, page.about && site, 'Tidemark'].filter(Boolean).join(' · '));
      const days = page.about === 'report' ? [[...new Set([start, end])].join(' to ')] : [];
      caption.text.set(page.about ? [site, ...days, ...filters.map(describeFilter)].join(' · ') : '');
    });
  }
}
