import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  input,
  output,
  viewChild,
} from '@angular/core';
import { X } from 'lucide';
import { IconButton } from '../controls/icon-button';

/** A modal that is open for as long as it exists. The browser traps the focus, and gives it back on `close`. */
@Component({
  selector: 'tm-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [IconButton],
  styles: `
    dialog {
      width: min(var(--dialog-width, 480px), 100% - 16px);
      max-width: none;
      max-height: 88dvh;
      margin-top: 6dvh;
      padding: 18px 20px 20px;
      color: inherit;
      box-shadow: var(--shadow-high);
    }
    dialog::backdrop {
      background: var(--backdrop);
    }
    header {
      display: flex;
      align-items: center;
      justify-content: space-between;
      margin-bottom: 12px;
    }
  `,
  template: `
    <dialog #dialog class="card" closedby="any" [attr.aria-label]="heading()" (close)="closed.emit()">
      <header>
        <h2 class="clipped">{{ heading() }}</h2>
        <button [tmIcon]="cross" label="Close" (click)="close()"></button>
      </header>
      <ng-content />
    </dialog>
  `,
})
export class Dialog {
  readonly heading = input.required<string>();
  readonly closed = output();

  protected readonly cross = X;
  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');

  constructor() {
    afterNextRender(() => {
      const dialog = this.dialog().nativeElement;
      dialog.showModal();
      dialog.querySelector<HTMLElement>('input:not([hidden])')?.focus();
    });
  }

  close(): void {
    this.dialog().nativeElement.close();
  }
}
