import { ChangeDetectionStrategy, Component, inject, signal, viewChild } from '@angular/core';
import { PASSWORD_LIMITS } from '@tidemark/dto';
import { Field } from '@tidemark/ui';
import { ChangeNameDocument, ChangePasswordDocument, SignOutElsewhereDocument } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { ROLE_NAMES } from '../../account/roles';
import { Api } from '../../api/api';
import { Confirmation } from '../../forms/confirmation';
import { FormDialog, type Send } from '../../forms/form-dialog';
import { ApiTokens } from './api-tokens';
import { CurrentPassword } from './current-password';
import { TwoFactor } from './two-factor';

@Component({
  selector: 'tm-account-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ApiTokens, Confirmation, CurrentPassword, Field, FormDialog, TwoFactor],
  styles: '.stack { max-width: 920px; }',
  templateUrl: './account-page.html',
})
export class AccountPage {
  private readonly api = inject(Api);
  private readonly confirmation = viewChild.required(Confirmation);
  protected readonly account = inject(Account);

  protected readonly roleNames = ROLE_NAMES;
  protected readonly passwordNote = `At least ${PASSWORD_LIMITS.minCharacters} characters.`;
  protected readonly changing = signal<'name' | 'password' | undefined>(undefined);
  protected readonly outcome = signal('');

  protected readonly changeName: Send = async (valueOf) => {
    await this.api.ask(ChangeNameDocument, { name: valueOf('name') });
    await this.account.refresh();
  };

  protected readonly changePassword: Send = async (valueOf) => {
    await this.api.ask(ChangePasswordDocument, {
      currentPassword: valueOf('currentPassword'),
      password: valueOf('password'),
    });
    this.outcome.set('Your password is changed, and your other sign-ins have ended.');
  };

  protected signOutElsewhere(): void {
    this.confirmation().ask({
      heading: 'Sign out elsewhere',
      text: 'You stay signed in here, and nowhere else. Your API tokens keep working.',
      action: 'Sign out elsewhere',
      send: () =>
        this.api.ask(SignOutElsewhereDocument, {}).then(() => this.outcome.set('Your other sign-ins have ended.')),
    });
  }
}
