import { ChangeDetectionStrategy, Component, input } from '@angular/core';

export const linesOf = (text: string): string[] => text.split(/\r?\n/).filter((line) => line.trim());

/** A labelled list of a native form, one entry to a line. */
@Component({
  selector: 'tm-list-field',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    :host {
      display: grid;
      align-content: start;
      gap: 5px;
    }
    label {
      font-weight: 520;
    }
    textarea {
      height: auto;
      padding-block: 8px;
      color: inherit;
      font: 0.8125rem/1.6 var(--mono);
      resize: vertical;
    }
    p {
      font-size: 0.8125rem;
      overflow-wrap: anywhere;
    }
  `,
  template: `
    <label [for]="name()">{{ label() }}</label>
    <textarea
      class="input"
      rows="3"
      autocapitalize="off"
      spellcheck="false"
      [id]="name()"
      [name]="name()"
      [value]="initial().join(newline)"
      [attr.aria-invalid]="!!problem()"
      [attr.aria-describedby]="name() + '-note'"
    ></textarea>
    @if (problem()) {
      <p class="poor" role="alert" [id]="name() + '-note'">{{ problem() }}</p>
    } @else {
      <p class="muted" [id]="name() + '-note'">{{ note() }}</p>
    }
  `,
})
export class ListField {
  readonly name = input.required<string>();
  readonly label = input.required<string>();
  readonly initial = input.required<readonly string[]>();
  readonly note = input.required<string>();
  readonly problem = input<string>();

  protected readonly newline = '\n';
}
