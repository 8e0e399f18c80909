import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { ChevronDown } from 'lucide';
import type { Choice } from './choice';
import { Icon } from './icon';

@Component({
  selector: 'tm-select',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon],
  styles: `
    :host {
      position: relative;
      display: inline-grid;
      align-items: center;
      min-width: 0;
    }
    select {
      width: 100%;
      min-width: 0;
      padding-right: 30px;
      appearance: none;
      text-overflow: ellipsis;
      field-sizing: content;
    }
    :host(.quiet) select {
      height: 30px;
      border-color: transparent;
      color: var(--muted);
      font-size: 0.8125rem;
    }
    tm-icon {
      position: absolute;
      right: 10px;
      color: var(--muted);
      pointer-events: none;
    }
  `,
  template: `
    <select #field [attr.aria-label]="label()" (change)="choose(field.selectedIndex)">
      @for (choice of choices(); track choice.value) {
        <option [value]="choice.value" [selected]="choice.value === value()" [disabled]="choice.disabled">
          {{ choice.label }}
        </option>
      }
    </select>
    <tm-icon [shape]="chevron" [size]="14" />
  `,
})
export class Select<Value extends string> {
  readonly label = input.required<string>();
  readonly choices = input.required<readonly Choice<Value>[]>();
  readonly value = input.required<Value>();
  readonly valueChange = output<Value>();

  protected readonly chevron = ChevronDown;

  protected choose(index: number): void {
    const choice = this.choices()[index];
    if (choice) this.valueChange.emit(choice.value);
  }
}
