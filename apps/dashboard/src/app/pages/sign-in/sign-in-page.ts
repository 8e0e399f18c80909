import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { Router } from '@angular/router';
import { Field } from '@tidemark/ui';
import { SignInDocument } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { Api, ApiError } from '../../api/api';
import { Submission } from '../../api/submission';
import { Entrance } from './entrance';

@Component({
  selector: 'tm-sign-in-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Entrance, Field],
  template: `
    <tm-entrance heading="Sign in" [lead]="lead()">
      @if (account.needsSetUp()) {
        <p class="notice">There is no user yet. Open the set-up link that the server printed when it started.</p>
      }
      <form class="stack" (submit)="form.submit($event)">
        <tm-field name="email" label="Email" inputMode="email" autocomplete="username" />
        <tm-field name="password" label="Password" type="password" autocomplete="current-password" />
        @if (needsCode()) {
          <tm-field
            #code
            name="code"
            label="Code"
            autocomplete="one-time-code"
            note="From your authenticator app, or one of your recovery codes."
            [problem]="form.problem('code')"
          />
        }
        @if (form.problem(); as problem) {
          <p class="poor" role="alert">{{ problem }}</p>
        }
        <button type="submit" class="button primary large" [attr.aria-disabled]="form.busy()">Sign in</button>
      </form>
    </tm-entrance>
  `,
})
export class SignInPage {
  /** Where to go afterwards. The router reads it as a path of the dashboard, so it cannot lead elsewhere. */
  readonly next = input<string>();
  readonly expired = input<string>();
  readonly reset = input<string>();

  protected readonly account = inject(Account);
  private readonly api = inject(Api);
  private readonly router = inject(Router);

  private readonly codeField = viewChild<unknown, ElementRef<HTMLElement>>('code', { read: ElementRef });

  protected readonly needsCode = signal(false);
  protected readonly form = new Submission(async (valueOf) => {
    try {
      await this.api.ask(SignInDocument, {
        email: valueOf('email'),
        password: valueOf('password'),
        code: valueOf('code'),
      });
    } catch (error) {
      if (error instanceof ApiError && error.field === 'code' && !this.needsCode()) {
        this.needsCode.set(true);
        return;
      }
      throw error;
    }
    await this.account.refresh();
    if (!this.account.user()) {
      throw new ApiError('The browser did not keep the sign-in. Allow cookies here, and use https if PUBLIC_URL does.');
    }
    await this.router.navigateByUrl(this.next() ?? '/', { replaceUrl: true });
  });

  constructor() {
    afterRenderEffect(() => this.codeField()?.nativeElement.querySelector('input')?.focus());
  }

  protected lead(): string {
    if (this.reset()) return 'Your password is set. Sign in with it and your code.';
    return this.expired() ? 'Your sign-in has ended. Sign in to carry on.' : 'See how your sites are doing.';
  }
}
