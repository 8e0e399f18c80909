import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { choicesOf, Select } from '@tidemark/ui';
import type { Suggestions } from './step-suggestions';
import { STEP_TERMS, type StepDraft, type StepKind } from './steps';
import { pageOf } from './typed-page';

let fieldCount = 0;

@Component({
  selector: 'tm-step-field',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Select],
  styles: `
    :host {
      --control: 38px;
      display: grid;
      grid-template-columns: 88px minmax(0, 1fr);
      gap: 8px;
    }
    @media (width < 480px) {
      :host {
        grid-template-columns: minmax(0, 1fr);
        gap: 4px;
      }
    }
  `,
  template: `
    <tm-select
      [label]="label() + ': page or event'"
      [choices]="kinds"
      [value]="step().kind"
      (valueChange)="step.set({ kind: $event, text: '' })"
    />
    <input
      #field
      class="input"
      required
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      [attr.aria-label]="label()"
      [attr.list]="listId"
      [placeholder]="step().kind === 'page' ? '/pricing or /blog/*' : 'Name of the event'"
      [value]="step().text"
      (input)="step.set({ kind: step().kind, text: field.value })"
      (change)="tidy()"
    />
    <datalist [id]="listId">
      @for (suggestion of suggestions()?.[step().kind]; track suggestion) {
        <option [value]="suggestion"></option>
      }
    </datalist>
  `,
})
export class StepField {
  readonly label = input.required<string>();
  readonly step = model.required<StepDraft>();
  readonly suggestions = input<Suggestions>();

  protected readonly kinds = choicesOf<StepKind>({ page: STEP_TERMS.page.label, event: STEP_TERMS.event.label });
  protected readonly listId = `step-suggestions-${++fieldCount}`;

  protected tidy(): void {
    this.step.update(({ kind, text }) => ({ kind, text: kind === 'page' ? pageOf(text) : text }));
  }
}
