import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { REPORT_LIMITS } from '@tidemark/dto';
import { Hint, Icon } from '@tidemark/ui';
import { ListFilter, X } from 'lucide';
import { describeFilter, describeValues } from '../reports/dimensions';
import { DIMENSION_TERMS, type Filter } from '../view/dimension-terms';
import { negated, OPERATOR_LABELS } from '../view/filters';
import { View } from '../view/view';
import { FilterEditor } from './filter-editor';

@Component({
  selector: 'tm-filter-bar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [FilterEditor, Hint, Icon],
  templateUrl: './filter-bar.html',
  styleUrl: './filter-bar.css',
})
export class FilterBar {
  protected readonly view = inject(View);
  protected readonly icons = { ListFilter, X };
  protected readonly negated = negated;

  /** The index of the filter in the editor. One past the last adds a filter. */
  protected readonly editing = signal<number | undefined>(undefined);
  protected readonly isFull = computed(() => this.view.filters().length >= REPORT_LIMITS.filters);
  protected readonly chips = computed(() =>
    this.view.filters().map((filter) => ({
      filter,
      dimension: DIMENSION_TERMS[filter.dimension].label,
      operator: OPERATOR_LABELS[filter.operator],
      opposite: OPERATOR_LABELS[negated(filter).operator],
      values: describeValues(filter),
      whole: describeFilter(filter),
    })),
  );

  protected replace(index: number, ...replacement: Filter[]): void {
    this.view.setFilters(this.view.filters().toSpliced(index, 1, ...replacement));
  }
}
