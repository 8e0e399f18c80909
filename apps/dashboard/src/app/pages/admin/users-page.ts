import { ChangeDetectionStrategy, Component, inject, signal, viewChild } from '@angular/core';
import { Router } from '@angular/router';
import { IconButton, Loadable, Loader } from '@tidemark/ui';
import { Ban, CircleCheck, KeyRound, LogOut, Pencil, ShieldOff, Trash2 } from 'lucide';
import {
  DeleteUserDocument,
  EditUserDocument,
  IssuePasswordLinkDocument,
  type LinkToPassFragment,
  RemoveTwoFactorDocument,
  SignOutUserDocument,
  UsersDocument,
} from '../../../generated/graphql';
import { Account } from '../../account/account';
import { ROLE_NAMES } from '../../account/roles';
import { Api } from '../../api/api';
import { Confirmation, type Question } from '../../forms/confirmation';
import { ownMoment } from '../../forms/own-time';
import { SecretDialog } from '../../forms/secret-dialog';
import { type User, UserDialog } from './user-dialog';

@Component({
  selector: 'tm-users-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Confirmation, IconButton, Loadable, SecretDialog, UserDialog],
  templateUrl: './users-page.html',
})
export class UsersPage {
  protected readonly account = inject(Account);
  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly confirmation = viewChild.required(Confirmation);
  private readonly secret = viewChild.required(SecretDialog);

  protected readonly icons = { Ban, CircleCheck, KeyRound, LogOut, Pencil, ShieldOff, Trash2 };
  protected readonly roleNames = ROLE_NAMES;
  protected readonly users = new Loader({
    request: () => ({}),
    load: (none, abort) => this.api.ask(UsersDocument, none, abort),
  });
  protected readonly editing = signal<{ user?: User } | undefined>(undefined);

  protected issueLink({ email, state }: User): void {
    this.confirmation().ask({
      heading: state === 'INVITED' ? 'New invitation' : 'Reset link',
      text: `Whoever has the link can choose the password of ${email}. An earlier link stops working.`,
      action: 'Make the link',
      send: async () => this.changed((await this.api.ask(IssuePasswordLinkDocument, { email })).issuePasswordLink),
    });
  }

  protected signOut({ email }: User): void {
    this.confirm({
      heading: 'Sign out everywhere',
      text: `${email} will have to sign in again on every device. Their API tokens keep working.`,
      action: 'Sign out',
      send: () => this.api.ask(SignOutUserDocument, { email }),
    });
  }

  protected toggle({ email, state }: User): void {
    const isDisabled = state !== 'DISABLED';
    this.confirm({
      heading: isDisabled ? 'Disable this user' : 'Enable this user',
      text: isDisabled
        ? `${email} is signed out, and their password and API tokens are refused until you enable them.`
        : `The password and API tokens of ${email} will work again.`,
      action: isDisabled ? 'Disable' : 'Enable',
      send: () => this.api.ask(EditUserDocument, { email, isDisabled }),
    });
  }

  protected removeTwoFactor({ email }: User): void {
    this.confirm({
      heading: 'Turn off two-factor codes',
      text: `${email} will sign in with their password alone. Make sure that it is really them who asks.`,
      action: 'Turn off',
      isDanger: true,
      send: () => this.api.ask(RemoveTwoFactorDocument, { email }),
    });
  }

  protected delete({ email }: User): void {
    this.confirm({
      heading: 'Delete this user',
      text: `${email} and their API tokens are deleted for good. The audit log keeps what they did.`,
      action: 'Delete',
      isDanger: true,
      send: () => this.api.ask(DeleteUserDocument, { email }),
    });
  }

  protected changed(link?: LinkToPassFragment): void {
    this.users.reload();
    if (!link) return void this.noticeOwnChange().catch(() => undefined);
    this.secret().show({
      heading: link.user.state === 'INVITED' ? 'Invitation' : 'Reset link',
      name: 'link',
      text: link.url,
      advice: `Send this link to ${link.user.email}. It works once, until ${ownMoment(link.expiresAt)}, and is shown only now.`,
    });
  }

  private confirm(question: Question): void {
    this.confirmation().ask({ ...question, send: () => question.send().then(() => this.changed()) });
  }

  /** An admin may have stepped down. */
  private async noticeOwnChange(): Promise<void> {
    await this.account.refresh();
    if (this.account.user() && !this.account.isAtLeast('ADMIN')) await this.router.navigateByUrl('/');
  }
}
