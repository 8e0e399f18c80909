import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import { PASSWORD_LIMITS } from '@tidemark/dto';
import { choicesOf, Field, Segmented } from '@tidemark/ui';
import { SetUpDocument } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { Api } from '../../api/api';
import { Submission } from '../../api/submission';
import { Entrance } from './entrance';

@Component({
  selector: 'tm-set-up-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Entrance, Field, Segmented],
  styles: 'progress { display: block; width: 100%; margin-top: 8px; accent-color: var(--accent); }',
  templateUrl: './set-up-page.html',
})
export class SetUpPage {
  private readonly account = inject(Account);
  private readonly api = inject(Api);
  private readonly router = inject(Router);

  /** A fragment reaches no server's log. */
  protected readonly token = toSignal(inject(ActivatedRoute).fragment);
  protected readonly passwordNote = `At least ${PASSWORD_LIMITS.minCharacters} characters.`;
  protected readonly zones = Intl.supportedValuesOf('timeZone');
  protected readonly ownZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  protected readonly firstSites = choicesOf({ own: 'Add my site', sample: 'Try the sample site' });
  protected readonly firstSite = signal<'own' | 'sample'>('own');

  protected readonly form = new Submission(async (valueOf) => {
    const { setUp } = await this.api.ask(SetUpDocument, {
      token: this.token() ?? '',
      email: valueOf('email'),
      name: valueOf('name') || null,
      password: valueOf('password'),
      domain: valueOf('domain') || null,
      timezone: valueOf('timezone') || 'UTC',
      sample: this.firstSite() === 'sample',
    });
    await this.account.refresh();
    await this.router.navigate(['/overview'], { queryParams: { site: setUp.domain }, replaceUrl: true });
  });
}
