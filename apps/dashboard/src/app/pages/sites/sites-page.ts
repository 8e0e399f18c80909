import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Account } from '../../account/account';
import { SiteCard } from './site-card';

/** With more sites than this, a search is quicker than looking. */
const MAX_WITHOUT_SEARCH = 6;

@Component({
  selector: 'tm-sites-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [RouterLink, SiteCard],
  host: { class: 'stack' },
  styles: `
    ul {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(100%, 300px), 1fr));
      gap: var(--gap);
    }
    li {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      min-height: 196px;
    }
    .button {
      justify-self: start;
    }
    .input {
      max-width: 360px;
    }
  `,
  template: `
    @if (isSearchable()) {
      <input
        #field
        class="input"
        type="search"
        placeholder="Search"
        aria-label="Search the sites"
        (input)="search.set(field.value)"
      />
    }
    <ul>
      @for (site of found(); track site.domain) {
        <li><tm-site-card [site]="site" /></li>
      } @empty {
        <li class="card blank muted">{{ search() ? 'No site matches this search' : 'No site yet' }}</li>
      }
    </ul>
    @if (account.isAtLeast('ADMIN')) {
      <a class="button" routerLink="/admin/sites">Add a site</a>
    }
  `,
})
export class SitesPage {
  protected readonly account = inject(Account);
  private readonly sites = this.account.sites;

  protected readonly search = signal('');
  protected readonly isSearchable = computed(() => this.sites().length > MAX_WITHOUT_SEARCH);
  protected readonly found = computed(() =>
    this.sites().filter(({ domain }) => domain.includes(this.search().trim().toLowerCase())),
  );
}
