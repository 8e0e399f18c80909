import { ChangeDetectionStrategy, Component, input, output, signal } from '@angular/core';

/** Asks once more, in its own place. */
@Component({
  selector: 'tm-delete-button',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: '.button { color: var(--poor); }',
  template: `
    <button type="button" class="button" (click)="press()" (blur)="isArmed.set(false)">
      {{ isArmed() ? 'Yes, delete this ' + what() : 'Delete' }}
    </button>
  `,
})
export class DeleteButton {
  readonly what = input.required<string>();
  readonly confirmed = output();

  protected readonly isArmed = signal(false);

  protected press(): void {
    if (this.isArmed()) this.confirmed.emit();
    this.isArmed.update((isArmed) => !isArmed);
  }
}
