import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { dates } from '@tidemark/ui';
import { Account } from '../../account/account';
import { AddSiteDialog } from './add-site-dialog';

@Component({
  selector: 'tm-sites-admin-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [AddSiteDialog, RouterLink],
  template: `
    <section class="card setting" aria-label="Sites">
      <header>
        <p class="muted">Each site has its own snippet, collector settings and share links.</p>
        <button type="button" class="button primary" (click)="isAdding.set(true)">Add a site</button>
      </header>
      @if (sites().length) {
        <table class="records">
          <thead>
            <tr>
              <th scope="col">Site</th>
              <th scope="col">Time zone</th>
              <th scope="col">Last event</th>
              <th scope="col" class="buttons"><span class="spoken">Actions</span></th>
            </tr>
          </thead>
          <tbody>
            @for (site of sites(); track site.domain) {
              <tr>
                <th scope="row">
                  <strong>{{ site.domain }}</strong>
                  @if (site.isSample) {
                    &nbsp;<span class="badge fair">Sample data</span>
                  }
                </th>
                <td>{{ site.timezone }}</td>
                <td>{{ site.lastDay ? dates.day(site.lastDay) : 'No event yet' }}</td>
                <td class="buttons">
                  <a
                    class="button"
                    routerLink="settings"
                    [queryParams]="{ site: site.domain }"
                    [attr.aria-label]="'Settings of ' + site.domain"
                    >Settings</a
                  >
                </td>
              </tr>
            }
          </tbody>
        </table>
      } @else {
        <p class="blank muted">No site yet</p>
      }
    </section>
    @if (isAdding()) {
      <tm-add-site-dialog (closed)="isAdding.set(false)" />
    }
  `,
})
export class SitesAdminPage {
  protected readonly sites = inject(Account).sites;
  protected readonly dates = dates;
  protected readonly isAdding = signal(false);
}
