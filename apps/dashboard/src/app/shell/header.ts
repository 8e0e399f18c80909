import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { INTERVALS } from '@tidemark/dto';
import { choicesOf, Hint, IconButton, messageOf, Select, Theme } from '@tidemark/ui';
import { LogOut, Menu, Moon, Sun } from 'lucide';
import { Account } from '../account/account';
import type { Page } from '../pages';
import { suitsRange } from '../view/ranges';
import { COMPARISONS } from '../view/read-view';
import { View } from '../view/view';
import { ExplorerLink } from './explorer-link';
import { FilterBar } from './filter-bar';
import { RangePicker } from './range-picker';
import { VisitorsNow } from './visitors-now';

@Component({
  selector: 'tm-header',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ExplorerLink, FilterBar, Hint, IconButton, RangePicker, Select, VisitorsNow],
  templateUrl: './header.html',
  styleUrl: './header.css',
})
export class Header {
  readonly heading = input.required<string>();
  readonly about = input.required<Page['about']>();
  readonly ignored = input<Page['ignores']>();

  protected readonly account = inject(Account);
  protected readonly view = inject(View);
  protected readonly theme = inject(Theme);

  protected readonly icons = { LogOut, Menu, Moon, Sun };
  protected readonly comparisons = choicesOf(COMPARISONS);
  protected readonly sites = computed(() =>
    this.account.sites().map(({ domain }) => ({ value: domain, label: domain })),
  );
  protected readonly intervals = computed(() =>
    INTERVALS.map((value) => ({
      value,
      label: `By ${value.toLowerCase()}`,
      disabled: !suitsRange(value, this.view.range()),
    })),
  );
  protected readonly signOutFailure = signal('');

  protected signOut(): void {
    this.account
      .signOut()
      .catch((error: unknown) => this.signOutFailure.set(`You are still signed in. ${messageOf(error)}`));
  }
}
