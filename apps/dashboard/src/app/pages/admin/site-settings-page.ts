import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { Router } from '@angular/router';
import { CodeBlock, Field, Loadable, Loader } from '@tidemark/ui';
import { DeleteSiteDocument, ManagedSitesDocument } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { Api } from '../../api/api';
import { FormDialog, type Send } from '../../forms/form-dialog';
import { View } from '../../view/view';
import { CollectorForm } from './collector-form';
import { ShareLinks } from './share-links';

@Component({
  selector: 'tm-site-settings-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CodeBlock, CollectorForm, Field, FormDialog, Loadable, ShareLinks],
  styles: `
    tm-loadable {
      max-width: 920px;
      min-height: 320px;
    }
  `,
  template: `
    <tm-loadable [state]="sites">
      <!-- A loop of one, so that what was typed for one site is never saved to another. -->
      @for (site of chosen(); track site.domain) {
        <div class="stack">
          <section class="card setting" aria-label="Snippet">
            <div>
              <h2>Snippet</h2>
              <p class="muted">Put this in the <code>&lt;head&gt;</code> of every page.</p>
            </div>
            <tm-code-block name="snippet" [text]="site.snippet" />
          </section>
          <tm-collector-form [site]="site" (changed)="sites.reload()" />
          <tm-share-links [site]="site" (changed)="sites.reload()" />
          <section class="card setting" aria-label="Delete this site">
            <header>
              <div>
                <h2>Delete this site</h2>
                <p class="muted">With all its events, goals, alerts and links. Only a backup can bring it back.</p>
              </div>
              <button type="button" class="button danger" (click)="deleting.set(site.domain)">Delete</button>
            </header>
          </section>
        </div>
      }
    </tm-loadable>
    @if (deleting(); as domain) {
      <tm-form-dialog
        #dialog
        action="Delete for good"
        [heading]="'Delete ' + domain"
        [isDanger]="true"
        [send]="delete"
        (closed)="deleting.set('')"
      >
        <tm-field
          name="confirm"
          [label]="'Type ' + domain + ' to confirm'"
          [problem]="dialog.form.problem('confirm')"
        />
      </tm-form-dialog>
    }
  `,
})
export class SiteSettingsPage {
  private readonly api = inject(Api);
  private readonly account = inject(Account);
  private readonly router = inject(Router);
  private readonly view = inject(View);

  protected readonly sites = new Loader({
    request: () => this.view.site().domain,
    load: async (_, abort) => (await this.api.ask(ManagedSitesDocument, {}, abort)).sites,
  });
  protected readonly chosen = computed(() =>
    this.sites.value()?.filter(({ domain }) => domain === this.view.site().domain),
  );
  protected readonly deleting = signal('');

  protected readonly delete: Send = async (valueOf) => {
    await this.api.ask(DeleteSiteDocument, { site: this.deleting(), confirm: valueOf('confirm') });
    await this.account.refresh();
    void this.router.navigateByUrl('/admin/sites', { replaceUrl: true });
  };
}
