import { ChangeDetectionStrategy, Component, inject, input, output, signal, viewChild } from '@angular/core';
import { CodeBlock, Field, IconButton } from '@tidemark/ui';
import { Trash2 } from 'lucide';
import { CreateShareLinkDocument, RevokeShareLinkDocument } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { Confirmation } from '../../forms/confirmation';
import { FormDialog, type Send } from '../../forms/form-dialog';
import { ownDay } from '../../forms/own-time';
import type { ManagedSite } from './managed-site';

@Component({
  selector: 'tm-share-links',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CodeBlock, Confirmation, Field, FormDialog, IconButton],
  styles: `
    h3 {
      font-size: inherit;
    }
    .icon-button {
      margin: 0 9px 0 auto;
    }
  `,
  template: `
    <section class="card setting" aria-label="Share links">
      <header>
        <div>
          <h2>Share links</h2>
          <p class="muted">Anyone with a link can read this site's reports, but sees no stacks or settings.</p>
        </div>
        <button type="button" class="button" (click)="isAdding.set(true)">New share link</button>
      </header>
      @for (link of site().shareLinks; track link.id) {
        <div>
          <div class="option">
            <h3>{{ link.name }}</h3>
            <span class="muted">{{ ownDay(link.createdAt) }}</span>
            <button label="Revoke" [tmIcon]="bin" (click)="revoke(link)"></button>
          </div>
          <tm-code-block name="share link" [text]="link.url" />
        </div>
      }
    </section>
    @if (isAdding()) {
      <tm-form-dialog
        #dialog
        heading="New share link"
        action="Make the link"
        [send]="create"
        (closed)="isAdding.set(false)"
      >
        <tm-field
          name="name"
          label="Name"
          note="Whom it is for, so that you know which to revoke."
          [problem]="dialog.form.problem('name')"
        />
      </tm-form-dialog>
    }
    <tm-confirmation />
  `,
})
export class ShareLinks {
  readonly site = input.required<ManagedSite>();
  readonly changed = output();

  private readonly api = inject(Api);
  private readonly confirmation = viewChild.required(Confirmation);

  protected readonly bin = Trash2;
  protected readonly ownDay = ownDay;
  protected readonly isAdding = signal(false);

  protected readonly create: Send = async (valueOf) => {
    await this.api.ask(CreateShareLinkDocument, { site: this.site().domain, name: valueOf('name') });
    this.changed.emit();
  };

  protected revoke({ id, name }: ManagedSite['shareLinks'][number]): void {
    this.confirmation().ask({
      heading: 'Revoke this link',
      text: `“${name}” stops working at once, for everyone who has it.`,
      action: 'Revoke',
      isDanger: true,
      send: () =>
        this.api.ask(RevokeShareLinkDocument, { site: this.site().domain, id }).then(() => this.changed.emit()),
    });
  }
}
