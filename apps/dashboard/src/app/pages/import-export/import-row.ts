import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { ImportState } from '@tidemark/dto';
import { dates, numbers } from '@tidemark/ui';
import type { PastImportsQuery } from '../../../generated/graphql';
import { ProgressBar } from './progress-bar';

export type PastImport = PastImportsQuery['imports'][number];

const STATES: Record<ImportState, { label: string; tone: string }> = {
  RUNNING: { label: 'Importing', tone: 'fair' },
  DONE: { label: 'Done', tone: 'good' },
  FAILED: { label: 'Failed', tone: 'poor' },
  UNDOING: { label: 'Undoing', tone: 'fair' },
  UNDONE: { label: 'Undone', tone: 'muted' },
};

export const countOf = (count: number): string => numbers.full(count, 'count');

@Component({
  selector: 'tm-import-row',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ProgressBar],
  host: { role: 'listitem' },
  styleUrl: './import-row.css',
  templateUrl: './import-row.html',
})
export class ImportRow {
  readonly past = input.required<PastImport>();
  readonly timezone = input.required<string>();
  readonly undo = output();

  protected readonly countOf = countOf;
  protected readonly state = computed(() => STATES[this.past().state]);
  protected readonly canUndo = computed(() => ['DONE', 'FAILED'].includes(this.past().state) && this.past().stored > 0);

  protected readonly origin = computed(() => {
    const { startedAt, uploadedBy, format } = this.past();
    const parts = [dates.instant(startedAt, this.timezone(), 'moment'), uploadedBy ?? 'command line', format];
    return parts.filter(Boolean).join(' · ');
  });

  protected readonly counts = computed(() => {
    const { state, stored, repeated, removed, skipped } = this.past();
    if (state === 'UNDOING') return `${countOf(removed)} of ${countOf(stored)} removed`;
    const closed = removed < stored ? `, ${countOf(stored - removed)} stay in closed days` : '';
    if (state === 'UNDONE') return `${countOf(removed)} removed${closed}`;
    const allSkipped = skipped.reduce((sum, { count }) => sum + count, 0);
    return `${countOf(stored)} stored, ${countOf(repeated)} repeated, ${countOf(allSkipped)} skipped`;
  });

  protected readonly days = computed(() => {
    const { firstDay, lastDay } = this.past();
    return firstDay && lastDay ? dates.days(firstDay, lastDay) : '';
  });
}
