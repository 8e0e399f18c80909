import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Field } from '@tidemark/ui';
import { Account } from '../../account/account';

@Component({
  selector: 'tm-current-password',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Field],
  template: `
    <!-- Tells a password manager whose password this is. -->
    <input hidden readonly autocomplete="username" [value]="account.user()?.email" />
    <tm-field
      name="currentPassword"
      label="Current password"
      type="password"
      autocomplete="current-password"
      [problem]="problem()"
    />
  `,
})
export class CurrentPassword {
  readonly problem = input<string>();

  protected readonly account = inject(Account);
}
