import { ChangeDetectionStrategy, Component, inject, signal, viewChild } from '@angular/core';
import { choicesOf, Field, IconButton, Loadable, Loader, Segmented } from '@tidemark/ui';
import { Trash2 } from 'lucide';
import {
  ApiTokensDocument,
  type ApiTokensQuery,
  CreateApiTokenDocument,
  RevokeApiTokenDocument,
} from '../../../generated/graphql';
import { Api } from '../../api/api';
import { Confirmation } from '../../forms/confirmation';
import { FormDialog, type Send } from '../../forms/form-dialog';
import { ownDay } from '../../forms/own-time';
import { SecretDialog } from '../../forms/secret-dialog';

type Token = ApiTokensQuery['apiTokens'][number];

@Component({
  selector: 'tm-api-tokens',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Confirmation, Field, FormDialog, IconButton, Loadable, SecretDialog, Segmented],
  styles: `
    .lifetime {
      display: grid;
      gap: 5px;
      font-weight: 520;
    }
    tm-loadable.failed {
      min-height: 80px;
    }
  `,
  templateUrl: './api-tokens.html',
})
export class ApiTokens {
  private readonly api = inject(Api);
  private readonly confirmation = viewChild.required(Confirmation);
  private readonly secret = viewChild.required(SecretDialog);

  protected readonly bin = Trash2;
  protected readonly ownDay = ownDay;
  protected readonly lifetimes = choicesOf<string>({
    7: '7 days',
    30: '30 days',
    90: '90 days',
    365: '1 year',
    1826: '5 years',
  });
  protected readonly days = signal('90');
  protected readonly isAdding = signal(false);
  protected readonly tokens = new Loader({
    request: () => ({}),
    load: async (none, abort) => (await this.api.ask(ApiTokensDocument, none, abort)).apiTokens,
  });

  protected readonly create: Send = async (valueOf) => {
    const { createApiToken } = await this.api.ask(CreateApiTokenDocument, {
      name: valueOf('name'),
      days: Number(this.days()),
      isReadOnly: valueOf('isReadOnly') !== '',
    });
    this.tokens.reload();
    this.secret().show({
      heading: 'Your API token',
      name: 'token',
      text: createApiToken.secret,
      advice: 'Send it in the header “Authorization: Bearer …”. It is shown only now.',
    });
  };

  protected hasExpired({ expiresAt }: Token): boolean {
    return Date.parse(expiresAt) <= this.api.serverTime();
  }

  protected revoke({ id, name }: Token): void {
    this.confirmation().ask({
      heading: 'Revoke this token',
      text: `Programs that use “${name}” are refused from now on.`,
      action: 'Revoke',
      isDanger: true,
      send: () => this.api.ask(RevokeApiTokenDocument, { id }).then(() => this.tokens.reload()),
    });
  }
}
