import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { PASSWORD_LIMITS } from '@tidemark/dto';
import { Field, Loader } from '@tidemark/ui';
import { ChoosePasswordDocument, LinkHolderDocument } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { Api } from '../../api/api';
import { Submission } from '../../api/submission';
import { Entrance } from './entrance';

/** Where an invitation or a reset link leads. */
@Component({
  selector: 'tm-password-link-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Entrance, Field, RouterLink],
  template: `
    <tm-entrance [heading]="isInvitation ? 'Welcome to Tidemark' : 'Reset your password'" [lead]="lead()">
      @if (holder.phase() === 'failed') {
        <p class="notice" role="alert">{{ holder.failure() }}</p>
        <a class="button large" routerLink="/sign-in">Go to sign-in</a>
      } @else if (holder.value(); as user) {
        <form class="stack" (submit)="form.submit($event)">
          <!-- Tells a password manager whose password this is. -->
          <input hidden readonly autocomplete="username" [value]="user.email" />
          @if (isInvitation) {
            <tm-field
              name="name"
              label="Your name"
              autocomplete="name"
              [initial]="user.displayName"
              [problem]="form.problem('name')"
            />
          }
          <tm-field
            name="password"
            label="Password"
            type="password"
            autocomplete="new-password"
            [note]="passwordNote"
            [problem]="form.problem('password')"
          />
          @if (form.problem(); as problem) {
            <p class="poor" role="alert">{{ problem }}</p>
          }
          <button type="submit" class="button primary large" [attr.aria-disabled]="form.busy()">
            {{ isInvitation ? 'Get started' : 'Set the password' }}
          </button>
        </form>
      }
    </tm-entrance>
  `,
})
export class PasswordLinkPage {
  private readonly account = inject(Account);
  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly token = toSignal(this.route.fragment);

  protected readonly isInvitation = this.route.routeConfig?.path === 'invite';
  protected readonly passwordNote = `At least ${PASSWORD_LIMITS.minCharacters} characters.`;
  protected readonly holder = new Loader({
    request: () => ({ token: this.token() ?? '' }),
    load: async (request, abort) => (await this.api.ask(LinkHolderDocument, request, abort)).linkHolder,
  });

  protected readonly form = new Submission(async (valueOf) => {
    const { choosePassword: user } = await this.api.ask(ChoosePasswordDocument, {
      token: this.token() ?? '',
      password: valueOf('password'),
      name: valueOf('name') || null,
    });
    await this.account.refresh();
    await this.router.navigateByUrl(user ? '/' : '/sign-in?reset=true', { replaceUrl: true });
  });

  protected lead(): string {
    const email = this.holder.phase() === 'ready' ? this.holder.value()?.email : undefined;
    return email ? `Choose a password for ${email}.` : '';
  }
}
