import { ChangeDetectionStrategy, Component, inject, signal, viewChild } from '@angular/core';
import { CodeBlock, Field, Loadable, Loader } from '@tidemark/ui';
import {
  BeginTwoFactorDocument,
  type BeginTwoFactorMutation,
  ConfirmTwoFactorDocument,
  OwnTwoFactorDocument,
  RenewRecoveryCodesDocument,
  TurnOffTwoFactorDocument,
} from '../../../generated/graphql';
import { Api } from '../../api/api';
import { FormDialog, type Send } from '../../forms/form-dialog';
import { SecretDialog } from '../../forms/secret-dialog';
import { CurrentPassword } from './current-password';
import { QrCode } from './qr-code';

/** A change that first asks for the password. */
interface Step {
  heading: string;
  send: Send;
}

@Component({
  selector: 'tm-two-factor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CodeBlock, CurrentPassword, Field, FormDialog, Loadable, QrCode, SecretDialog],
  templateUrl: './two-factor.html',
})
export class TwoFactor {
  private readonly api = inject(Api);
  private readonly secret = viewChild.required(SecretDialog);

  protected readonly state = new Loader({
    request: () => ({}),
    load: async (none, abort) => (await this.api.ask(OwnTwoFactorDocument, none, abort)).me,
  });
  protected readonly step = signal<Step | undefined>(undefined);
  protected readonly pairing = signal<BeginTwoFactorMutation['beginTwoFactor'] | undefined>(undefined);

  protected readonly confirm: Send = async (valueOf) =>
    this.showCodes((await this.api.ask(ConfirmTwoFactorDocument, { code: valueOf('code') })).confirmTwoFactor);

  protected turnOn(): void {
    this.withPassword('Turn on two-factor codes', async (currentPassword) =>
      this.pairing.set((await this.api.ask(BeginTwoFactorDocument, { currentPassword })).beginTwoFactor),
    );
  }

  protected renewCodes(): void {
    this.withPassword('Replace your recovery codes', async (currentPassword) =>
      this.showCodes((await this.api.ask(RenewRecoveryCodesDocument, { currentPassword })).renewRecoveryCodes),
    );
  }

  protected turnOff(): void {
    this.withPassword('Turn off two-factor codes', async (currentPassword) => {
      await this.api.ask(TurnOffTwoFactorDocument, { currentPassword });
      this.state.reload();
    });
  }

  private withPassword(heading: string, change: (password: string) => Promise<void>): void {
    this.step.set({ heading, send: (valueOf) => change(valueOf('currentPassword')) });
  }

  private showCodes(codes: string[]): void {
    this.state.reload();
    this.secret().show({
      heading: 'Recovery codes',
      name: 'recovery codes',
      text: codes.join('\n'),
      advice:
        'If you lose your device, each of these stands in for a code once. Keep them safe: they are shown only now.',
    });
  }
}
