import { ChangeDetectionStrategy, Component, input, output, viewChild } from '@angular/core';
import { Dialog } from '@tidemark/ui';
import { Submission } from '../api/submission';

export type Send = (valueOf: (name: string) => string) => Promise<unknown>;

/** A dialog around a form's fields. It closes once the server has taken the form. */
@Component({
  selector: 'tm-form-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Dialog],
  styles: `
    :host {
      display: contents;
      overflow-wrap: anywhere;
    }
    footer {
      display: flex;
      justify-content: end;
      gap: 8px;
    }
  `,
  template: `
    <tm-dialog #dialog [heading]="heading()" (closed)="closed.emit()">
      <form class="stack" (submit)="form.submit($event)">
        <ng-content />
        @if (form.problem(); as problem) {
          <p class="poor" role="alert">{{ problem }}</p>
        }
        <footer>
          <button type="button" class="button" (click)="dialog.close()">Cancel</button>
          <button
            type="submit"
            class="button"
            [class]="isDanger() ? 'danger' : 'primary'"
            [attr.aria-disabled]="form.busy()"
          >
            {{ action() }}
          </button>
        </footer>
      </form>
    </tm-dialog>
  `,
})
export class FormDialog {
  readonly heading = input.required<string>();
  /** The label of the button that sends. */
  readonly action = input.required<string>();
  readonly isDanger = input(false);
  readonly send = input.required<Send>();
  readonly closed = output();

  private readonly dialog = viewChild.required(Dialog);

  readonly form = new Submission(async (valueOf) => {
    await this.send()(valueOf);
    this.dialog().close();
  });
}
