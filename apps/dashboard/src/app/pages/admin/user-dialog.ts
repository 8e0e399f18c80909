import { ChangeDetectionStrategy, Component, inject, input, linkedSignal, output } from '@angular/core';
import type { Role } from '@tidemark/dto';
import { choicesOf, Field, Segmented } from '@tidemark/ui';
import {
  EditUserDocument,
  InviteUserDocument,
  type LinkToPassFragment,
  type UsersQuery,
} from '../../../generated/graphql';
import { Account } from '../../account/account';
import { ROLE_NAMES, ROLE_RIGHTS } from '../../account/roles';
import { Api } from '../../api/api';
import { FormDialog, type Send } from '../../forms/form-dialog';

export type User = UsersQuery['users'][number];

/** Edits a user, or without one invites someone. */
@Component({
  selector: 'tm-user-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Field, FormDialog, Segmented],
  styles: `
    :host {
      position: absolute;
    }
    fieldset {
      display: grid;
      gap: 5px;
      min-width: 0;
      margin: 0;
      padding: 0;
      border: 0;
    }
    legend {
      margin-bottom: 5px;
      padding: 0;
      font-weight: 520;
    }
    p {
      font-size: 0.8125rem;
    }
  `,
  template: `
    <tm-form-dialog
      #dialog
      [heading]="user()?.email ?? 'Invite someone'"
      [action]="user() ? 'Save' : 'Make the link'"
      [send]="send"
      (closed)="closed.emit()"
    >
      @if (!user()) {
        <tm-field name="email" label="Email" inputMode="email" [problem]="dialog.form.problem('email')" />
      }
      <tm-field
        name="name"
        label="Name"
        [optional]="true"
        [initial]="user()?.displayName ?? ''"
        [problem]="dialog.form.problem('name')"
      />
      <fieldset>
        <legend>Role</legend>
        <tm-segmented class="large" label="Roles" [choices]="roles" [(value)]="role" />
        <p class="muted">{{ rights[role()] }}</p>
      </fieldset>
      <fieldset [hidden]="role() === 'ADMIN'">
        <legend>Sites</legend>
        @for (site of sites(); track site.domain) {
          <label class="option">
            <input type="checkbox" [name]="'site ' + site.domain" [checked]="isGranted(site.domain)" />{{ site.domain }}
          </label>
        } @empty {
          <p class="muted">There is no site yet.</p>
        }
      </fieldset>
    </tm-form-dialog>
  `,
})
export class UserDialog {
  readonly user = input<User>();
  /** With the link, if it was an invitation. */
  readonly saved = output<LinkToPassFragment | undefined>();
  readonly closed = output();

  private readonly api = inject(Api);
  protected readonly sites = inject(Account).sites;

  protected readonly roles = choicesOf(ROLE_NAMES);
  protected readonly rights = ROLE_RIGHTS;
  protected readonly role = linkedSignal<Role>(() => this.user()?.role ?? 'VIEWER');

  protected readonly send: Send = async (valueOf) => {
    const user = this.user();
    const sites = this.sites().flatMap(({ domain }) => (valueOf(`site ${domain}`) ? domain : []));
    const details = { email: user?.email ?? valueOf('email'), name: valueOf('name'), role: this.role(), sites };
    if (user) await this.api.ask(EditUserDocument, details);
    this.saved.emit(user ? undefined : (await this.api.ask(InviteUserDocument, details)).inviteUser);
  };

  protected isGranted(domain: string): boolean {
    return this.user()?.sites.includes(domain) ?? this.sites().length === 1;
  }
}
