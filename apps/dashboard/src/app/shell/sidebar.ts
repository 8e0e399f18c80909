import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink, RouterLinkActive, type IsActiveMatchOptions } from '@angular/router';
import { Icon } from '@tidemark/ui';
import { Account } from '../account/account';
import { OFFERED_PAGES } from '../pages';
import { View } from '../view/view';
import { Brand } from './brand';

/** On a narrow screen it is a popover, which the header's menu button opens. */
@Component({
  selector: 'tm-sidebar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Brand, Icon, RouterLink, RouterLinkActive],
  styleUrl: './sidebar.css',
  template: `
    <nav #nav id="sidebar" popover aria-label="Pages">
      <tm-brand />
      @for (group of groups(); track group.name) {
        <p class="muted" aria-hidden="true">{{ group.name }}</p>
        <ul [attr.aria-label]="group.name">
          @for (entry of group.entries; track entry.path) {
            <li>
              <a
                routerLinkActive
                ariaCurrentWhenActive="page"
                [routerLinkActiveOptions]="byPath"
                [routerLink]="'/' + entry.path"
                [queryParams]="view.sharedParams()"
                (click)="nav.togglePopover(false)"
              >
                <tm-icon [shape]="entry.icon" [size]="17" />{{ entry.title }}
              </a>
            </li>
          }
        </ul>
      }
    </nav>
  `,
})
export class Sidebar {
  private readonly account = inject(Account);
  protected readonly view = inject(View);
  protected readonly byPath: IsActiveMatchOptions = {
    paths: 'subset',
    queryParams: 'ignored',
    matrixParams: 'ignored',
    fragment: 'ignored',
  };

  protected readonly groups = computed(() => {
    const entries = OFFERED_PAGES.flatMap(({ path, title, menu, role }) =>
      menu && (!role || this.account.isAtLeast(role)) ? [{ path, title, ...menu }] : [],
    );
    const names = [...new Set(entries.map(({ group }) => group))];
    return names.map((name) => ({ name, entries: entries.filter(({ group }) => group === name) }));
  });
}
