import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormDialog } from './form-dialog';

export interface Question {
  heading: string;
  /** What will happen. */
  text: string;
  action: string;
  isDanger?: boolean;
  send: () => Promise<unknown>;
}

/** Asks before an action that needs no fields, and shows why the server refused it. */
@Component({
  selector: 'tm-confirmation',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [FormDialog],
  styles: ':host { position: absolute; }',
  template: `
    @if (question(); as asked) {
      <tm-form-dialog
        [heading]="asked.heading"
        [action]="asked.action"
        [isDanger]="asked.isDanger ?? false"
        [send]="asked.send"
        (closed)="question.set(undefined)"
      >
        <p>{{ asked.text }}</p>
      </tm-form-dialog>
    }
  `,
})
export class Confirmation {
  protected readonly question = signal<Question | undefined>(undefined);

  ask(question: Question): void {
    this.question.set(question);
  }
}
