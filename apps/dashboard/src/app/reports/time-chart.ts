import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { ChartPanel, type Plot, type SlotRange } from '@tidemark/charts';
import { IconButton, type LoadState } from '@tidemark/ui';
import { MessageSquareText } from 'lucide';
import { Notes } from '../notes/notes';
import { NotesDialog } from '../notes/notes-dialog';
import { View } from '../view/view';
import { EmptyRange } from './empty-range';
import type { Trend } from './trend';

/** A chart of a trend. Clicking or dragging on it narrows the range to those days. It takes `[controls]`. */
@Component({
  selector: 'tm-time-chart',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ChartPanel, EmptyRange, IconButton, NotesDialog],
  host: { class: 'stack' },
  template: `
    <tm-chart-panel
      [heading]="heading()"
      [definition]="definition()"
      [state]="state()"
      [plot]="notedPlot()"
      [drillable]="drillable()"
      (drill)="drill($event)"
    >
      <ng-content select="[controls]" ngProjectAs="[controls]" />
      @if (notes.areShown()) {
        <button actions label="Notes" [tmIcon]="notesIcon" (click)="showsNotes.set(true)"></button>
      }
      @if (lacking(); as what) {
        <tm-empty-range cover [what]="what" [why]="whyLacking()" />
      }
    </tm-chart-panel>
    @if (showsNotes()) {
      <tm-notes-dialog (closed)="showsNotes.set(false)" />
    }
  `,
})
export class TimeChart<Name extends string> {
  readonly heading = input.required<string>();
  readonly definition = input<string>();
  readonly state = input.required<LoadState>();
  readonly trend = input.required<Trend<Name> | undefined>();
  readonly plot = input.required<Plot | undefined>();
  /** What the range has none of, if it is empty. */
  readonly lacking = input<string>();
  readonly whyLacking = input<string>();

  private readonly view = inject(View);

  protected readonly notes = inject(Notes);
  protected readonly notesIcon = MessageSquareText;
  protected readonly showsNotes = signal(false);
  protected readonly notedPlot = computed(() => {
    const plot = this.plot();
    return plot && this.notes.onto(plot, this.trend()?.current.slots ?? []);
  });
  protected readonly drillable = computed(() => this.view.range().start < this.view.range().end);

  protected drill({ first, last }: SlotRange): void {
    const slots = this.trend()?.current.slots;
    const [start, end] = [slots?.[first]?.start, slots?.[last]?.end];
    if (start && end) this.view.setRange({ start, end });
  }
}
