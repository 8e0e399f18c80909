import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  linkedSignal,
  output,
  signal,
  viewChild,
} from '@angular/core';
import type { StepInput } from '@tidemark/dto';
import { Dialog, Field, messageOf } from '@tidemark/ui';
import { DeleteGoalDocument, SaveGoalDocument } from '../../generated/graphql';
import { Api } from '../api/api';
import { Submission } from '../api/submission';
import { View } from '../view/view';
import { DeleteButton } from './delete-button';
import { StepField } from './step-field';
import { suggestionLoader } from './step-suggestions';
import { draftOf, stepOf } from './steps';

/** Without an id, it is not saved yet. */
export interface GoalDraft {
  id?: string;
  name: string;
  step: StepInput;
}

@Component({
  selector: 'tm-goal-editor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DeleteButton, Dialog, Field, StepField],
  styleUrl: './bars.css',
  template: `
    <tm-dialog [heading]="goal().id ? 'Edit goal' : 'Add a goal'" (closed)="closed.emit()">
      <form class="stack" (submit)="form.submit($event)">
        <tm-field name="name" label="Name" [initial]="goal().name" [problem]="form.problem('name')" />
        <tm-step-field label="Reached by" [suggestions]="suggestions.value()" [(step)]="step" />
        <p class="note">In a page, * stands for any text. A goal also counts the sessions from before it was made.</p>
        @if (form.problem() ?? failure(); as problem) {
          <p class="poor" role="alert">{{ problem }}</p>
        }
        <div class="bar">
          @if (goal().id; as id) {
            <tm-delete-button what="goal" (confirmed)="delete(id)" />
          }
          <button type="submit" class="button primary last" [attr.aria-disabled]="form.busy()">Save goal</button>
        </div>
      </form>
    </tm-dialog>
  `,
})
export class GoalEditor {
  readonly goal = input.required<GoalDraft>();
  /** With the goal's name now, or null if it was deleted. */
  readonly changed = output<string | null>();
  readonly closed = output();

  private readonly api = inject(Api);
  private readonly view = inject(View);
  private readonly dialog = viewChild.required(Dialog);

  protected readonly suggestions = suggestionLoader();
  protected readonly step = linkedSignal(() => draftOf(this.goal().step));
  protected readonly failure = signal('');
  protected readonly form = new Submission(async (valueOf) => {
    const goal = { id: this.goal().id, name: valueOf('name'), step: stepOf(this.step()) };
    this.finish((await this.api.ask(SaveGoalDocument, { site: this.view.site().domain, ...goal })).saveGoal.name);
  });

  protected delete(id: string): void {
    this.api.ask(DeleteGoalDocument, { site: this.view.site().domain, id }).then(
      () => this.finish(null),
      (error: unknown) => this.failure.set(messageOf(error)),
    );
  }

  private finish(name: string | null): void {
    this.changed.emit(name);
    this.dialog().close();
  }
}
