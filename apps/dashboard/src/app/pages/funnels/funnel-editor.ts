import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { GOAL_LIMITS } from '@tidemark/dto';
import { Dialog, Field, Icon, IconButton, messageOf } from '@tidemark/ui';
import { ArrowUp, Plus, X } from 'lucide';
import { DeleteFunnelDocument, SaveFunnelDocument } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { Api } from '../../api/api';
import { Submission } from '../../api/submission';
import { DeleteButton } from '../../goals/delete-button';
import { StepField } from '../../goals/step-field';
import { suggestionLoader } from '../../goals/step-suggestions';
import { EMPTY_STEP, type StepDraft, stepOf, writeStep } from '../../goals/steps';
import { View } from '../../view/view';

/** Without an id, it lives only in the address. */
export interface FunnelDraft {
  id?: string;
  name: string;
  steps: StepDraft[];
}

@Component({
  selector: 'tm-funnel-editor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DeleteButton, Dialog, Field, Icon, IconButton, StepField],
  host: { style: '--dialog-width: 560px' },
  templateUrl: './funnel-editor.html',
  styleUrl: '../../goals/bars.css',
  styles: `
    ul {
      gap: 8px;
    }
    li {
      display: grid;
      grid-template-columns: 18px minmax(0, 1fr) auto auto;
      align-items: center;
      gap: 2px;
    }
    @media (width < 480px) {
      ul {
        gap: 16px;
      }
    }
  `,
})
export class FunnelEditor {
  readonly funnel = input.required<FunnelDraft>();
  /** The saved funnels have changed. */
  readonly changed = output();
  readonly closed = output();

  private readonly account = inject(Account);
  private readonly api = inject(Api);
  private readonly view = inject(View);
  private readonly dialog = viewChild.required(Dialog);

  protected readonly icons = { ArrowUp, Plus, X };
  protected readonly maySave = computed(() => this.account.isAtLeast('ANALYST'));
  protected readonly suggestions = suggestionLoader();
  protected readonly steps = linkedSignal(() => this.funnel().steps);
  protected readonly isFull = computed(() => this.steps().length >= GOAL_LIMITS.steps);
  protected readonly failure = signal('');

  protected readonly form = new Submission(async (valueOf) => {
    if (this.maySave()) await this.save(valueOf('name'));
    else this.showUnsaved();
  });

  protected replace(index: number, ...steps: StepDraft[]): void {
    this.steps.update((old) => old.toSpliced(index, 1, ...steps));
  }

  protected add(): void {
    this.steps.update((old) => [...old, EMPTY_STEP]);
  }

  protected moveUp(index: number): void {
    this.steps.update((old) => old.toSpliced(index - 1, 2, ...old.slice(index - 1, index + 1).reverse()));
  }

  protected tryOut(form: HTMLFormElement): void {
    if (Array.from(form.querySelectorAll<HTMLInputElement>('li input')).every((field) => field.reportValidity()))
      this.showUnsaved();
  }

  protected delete(id: string): void {
    this.api.ask(DeleteFunnelDocument, { site: this.view.site().domain, id }).then(
      () => this.showSaved(null),
      (error: unknown) => this.failure.set(messageOf(error)),
    );
  }

  private async save(name: string): Promise<void> {
    const funnel = { site: this.view.site().domain, id: this.funnel().id, name, steps: this.steps().map(stepOf) };
    this.showSaved((await this.api.ask(SaveFunnelDocument, funnel)).saveFunnel.id);
  }

  private showUnsaved(): void {
    this.view.setTexts({ funnel: null, step: this.steps().map(writeStep) });
    this.dialog().close();
  }

  private showSaved(id: string | null): void {
    this.view.setTexts({ funnel: id, step: null });
    this.changed.emit();
    this.dialog().close();
  }
}
