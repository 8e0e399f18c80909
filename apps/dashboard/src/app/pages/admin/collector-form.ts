import { ChangeDetectionStrategy, Component, inject, input, output, signal } from '@angular/core';
import { Field } from '@tidemark/ui';
import { EditSiteDocument } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { Api } from '../../api/api';
import { Submission } from '../../api/submission';
import { linesOf, ListField } from '../../forms/list-field';
import type { ManagedSite } from './managed-site';

@Component({
  selector: 'tm-collector-form',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Field, ListField],
  styles: '.columns { grid-template-columns: repeat(auto-fill, minmax(min(100%, 340px), 1fr)); align-items: start; }',
  templateUrl: './collector-form.html',
})
export class CollectorForm {
  readonly site = input.required<ManagedSite>();
  readonly changed = output();

  private readonly api = inject(Api);
  private readonly account = inject(Account);

  protected readonly zones = Intl.supportedValuesOf('timeZone');
  protected readonly isSaved = signal(false);

  protected readonly form = new Submission(async (valueOf) => {
    this.isSaved.set(false);
    await this.api.ask(EditSiteDocument, {
      site: this.site().domain,
      timezone: valueOf('timezone'),
      settings: {
        hosts: linesOf(valueOf('hosts')),
        excludedAddresses: linesOf(valueOf('excludedAddresses')),
        excludedPaths: linesOf(valueOf('excludedPaths')),
        keptParameters: linesOf(valueOf('keptParameters')),
        hashRouting: valueOf('hashRouting') !== '',
        umamiWebsiteId: valueOf('umamiWebsiteId'),
      },
    });
    await this.account.refresh();
    this.isSaved.set(true);
    this.changed.emit();
  });
}
