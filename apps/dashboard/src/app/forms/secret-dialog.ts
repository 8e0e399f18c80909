import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { CodeBlock, Dialog } from '@tidemark/ui';

export interface Secret {
  heading: string;
  /** What it is, such as "link". */
  name: string;
  text: string;
  advice: string;
}

/** Shows what the server will never show again. */
@Component({
  selector: 'tm-secret-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CodeBlock, Dialog],
  styles: `
    :host {
      position: absolute;
      overflow-wrap: anywhere;
    }
    .button {
      justify-self: end;
    }
  `,
  template: `
    @if (secret(); as shown) {
      <tm-dialog #dialog [heading]="shown.heading" (closed)="secret.set(undefined)">
        <div class="stack">
          <p>{{ shown.advice }}</p>
          <tm-code-block [name]="shown.name" [text]="shown.text" />
          <button type="button" class="button primary" (click)="dialog.close()">Done</button>
        </div>
      </tm-dialog>
    }
  `,
})
export class SecretDialog {
  protected readonly secret = signal<Secret | undefined>(undefined);

  show(secret: Secret): void {
    this.secret.set(secret);
  }
}
