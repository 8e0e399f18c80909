import { afterNextRender, ChangeDetectionStrategy, Component, ElementRef, inject, input } from '@angular/core';

/** A labelled text field of a native form, with a note or the reason why it was refused. */
@Component({
  selector: 'tm-field',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    :host {
      display: grid;
      gap: 5px;
    }
    label {
      font-weight: 520;
    }
    p {
      font-size: 0.8125rem;
    }
  `,
  template: `
    <label [for]="name()">{{ label() }}</label>
    <input
      class="input"
      autocapitalize="off"
      spellcheck="false"
      [id]="name()"
      [name]="name()"
      [type]="type()"
      [value]="initial()"
      [required]="!optional()"
      [attr.inputmode]="inputMode()"
      [attr.autocomplete]="autocomplete()"
      [attr.list]="suggestions().length ? name() + '-suggestions' : null"
      [attr.aria-invalid]="!!problem()"
      [attr.aria-describedby]="problem() || note() ? name() + '-note' : null"
    />
    @if (suggestions().length) {
      <datalist [id]="name() + '-suggestions'">
        @for (suggestion of suggestions(); track suggestion) {
          <option [value]="suggestion"></option>
        }
      </datalist>
    }
    @if (problem()) {
      <p class="poor" role="alert" [id]="name() + '-note'">{{ problem() }}</p>
    } @else if (note()) {
      <p class="muted" [id]="name() + '-note'">{{ note() }}</p>
    }
  `,
})
export class Field {
  readonly name = input.required<string>();
  readonly label = input.required<string>();
  readonly type = input('text');
  readonly inputMode = input<string>();
  readonly autocomplete = input('off');
  readonly initial = input('');
  readonly optional = input(false);
  readonly suggestions = input<readonly string[]>([]);
  readonly note = input<string>();
  readonly problem = input<string>();
  /** Takes the focus when it appears. */
  readonly focused = input(false);

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterNextRender(() => {
      if (this.focused()) host.querySelector('input')?.focus();
    });
  }
}
