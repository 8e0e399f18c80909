import { ChangeDetectionStrategy, Component, computed, inject, output, signal } from '@angular/core';
import { isDay, NOTE_LIMITS } from '@tidemark/dto';
import { dates, Dialog, Field, IconButton, Loadable, messageOf } from '@tidemark/ui';
import { Pencil, Trash2 } from 'lucide';
import { AddNoteDocument, DeleteNoteDocument, EditNoteDocument } from '../../generated/graphql';
import { Account } from '../account/account';
import { Api, ApiError } from '../api/api';
import { Submission } from '../api/submission';
import { View } from '../view/view';
import { type Note, Notes } from './notes';

type Draft = Omit<Note, 'id'> & { id?: string };

@Component({
  selector: 'tm-notes-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Dialog, Field, IconButton, Loadable],
  templateUrl: './notes-dialog.html',
  styleUrl: './notes-dialog.css',
})
export class NotesDialog {
  readonly closed = output();

  private readonly api = inject(Api);
  private readonly view = inject(View);
  protected readonly notes = inject(Notes);

  protected readonly icons = { Pencil, Trash2 };
  protected readonly dates = dates;
  protected readonly limit = `Up to ${NOTE_LIMITS.characters} characters.`;
  protected readonly mayEdit = inject(Account).isAtLeast('ANALYST');
  protected readonly latestFirst = computed(() => this.notes.all().toReversed());
  /** What the form starts from. A new object makes a new form. */
  protected readonly draft = signal(this.blank());
  /** Kept, so that a slip of the hand can be undone. */
  protected readonly deleted = signal<Note | undefined>(undefined);
  protected readonly problem = signal('');

  protected readonly form = new Submission(async (valueOf) => {
    const { id } = this.draft();
    const note = { site: this.view.site().domain, day: valueOf('day'), text: valueOf('text') };
    if (!isDay(note.day)) throw new ApiError('Choose a day with a year of four digits.', undefined, 'day');
    await (id ? this.api.ask(EditNoteDocument, { ...note, id }) : this.api.ask(AddNoteDocument, note));
    this.draft.set(this.blank());
    this.notes.state.reload();
  });

  constructor() {
    // Someone else may have added one since the page was opened.
    this.notes.state.reload();
  }

  protected blank(): Draft {
    const [{ end }, { today }] = [this.view.range(), this.view.site()];
    return { day: end < today ? end : today, text: '' };
  }

  protected async remove(note: Note): Promise<void> {
    if (this.draft().id === note.id) this.draft.set(this.blank());
    const site = this.view.site().domain;
    if (await this.change(this.api.ask(DeleteNoteDocument, { site, id: note.id }))) this.deleted.set(note);
  }

  protected async restore({ day, text }: Note): Promise<void> {
    this.deleted.set(undefined);
    await this.change(this.api.ask(AddNoteDocument, { site: this.view.site().domain, day, text }));
  }

  private async change(request: Promise<unknown>): Promise<boolean> {
    this.problem.set(await request.then(() => '', messageOf));
    this.notes.state.reload();
    return this.problem() === '';
  }
}
