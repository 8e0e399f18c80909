import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import type { Choice } from './choice';

/** A few choices side by side, of which one is pressed. */
@Component({
  selector: 'tm-segmented',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', '[attr.aria-label]': 'label()' },
  styles: `
    :host {
      display: inline-flex;
      padding: 2px;
      border-radius: var(--radius-small);
      background: var(--raised);
    }
    button {
      height: 26px;
      padding: 0 9px;
      border-radius: 6px;
      color: var(--muted);
      font-size: 0.78rem;
      font-weight: 520;
      white-space: nowrap;
    }
    :host(.large) button {
      flex: 1;
      height: 32px;
      font-size: inherit;
    }
    button:hover {
      color: var(--text);
    }
    button[aria-pressed='true'] {
      background: var(--surface);
      color: var(--text);
      box-shadow: 0 0 0 1px var(--line-strong);
    }
  `,
  template: `
    @for (choice of choices(); track choice.value) {
      <button type="button" [attr.aria-pressed]="choice.value === value()" (click)="valueChange.emit(choice.value)">
        {{ choice.label }}
      </button>
    }
  `,
})
export class Segmented<Value extends string> {
  readonly label = input.required<string>();
  readonly choices = input.required<readonly Choice<Value>[]>();
  readonly value = input.required<Value>();
  readonly valueChange = output<Value>();
}
