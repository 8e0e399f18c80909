import { ChangeDetectionStrategy, Component, inject, output } from '@angular/core';
import { Router } from '@angular/router';
import { Field } from '@tidemark/ui';
import { AddSiteDocument } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { Api } from '../../api/api';
import { FormDialog, type Send } from '../../forms/form-dialog';
import { OWN_ZONE } from '../../forms/own-time';

/** Adds a site, and goes on to its snippet. */
@Component({
  selector: 'tm-add-site-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Field, FormDialog],
  template: `
    <tm-form-dialog #dialog heading="Add a site" action="Add" [send]="send" (closed)="closed.emit()">
      <tm-field
        name="domain"
        label="Domain"
        inputMode="url"
        note="Such as example.com. Its subdomains count too."
        [problem]="dialog.form.problem('domain')"
      />
      <tm-field
        name="timezone"
        label="Time zone"
        note="Days in reports begin at its midnight."
        [initial]="ownZone"
        [suggestions]="zones"
        [problem]="dialog.form.problem('timezone')"
      />
    </tm-form-dialog>
  `,
})
export class AddSiteDialog {
  readonly closed = output();

  private readonly api = inject(Api);
  private readonly account = inject(Account);
  private readonly router = inject(Router);

  protected readonly ownZone = OWN_ZONE;
  protected readonly zones = Intl.supportedValuesOf('timeZone');

  protected readonly send: Send = async (valueOf) => {
    const { addSite } = await this.api.ask(AddSiteDocument, {
      domain: valueOf('domain'),
      timezone: valueOf('timezone'),
    });
    await this.account.refresh();
    void this.router.navigate(['/overview'], { queryParams: { site: addSite.domain } });
  };
}
