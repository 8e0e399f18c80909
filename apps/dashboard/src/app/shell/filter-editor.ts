import { ChangeDetectionStrategy, Component, computed, inject, input, linkedSignal, output } from '@angular/core';
import { type Operator, REPORT_LIMITS } from '@tidemark/dto';
import { choicesOf, Dialog, Loadable, Loader, numbers, Select } from '@tidemark/ui';
import { GoalsToFilterByDocument } from '../../generated/graphql';
import { Api } from '../api/api';
import { nameOf } from '../reports/dimensions';
import { TrafficRows } from '../reports/traffic-rows';
import { DIMENSION_TERMS, type Filter, FILTER_DIMENSIONS, type FilterDimension } from '../view/dimension-terms';
import { OPERATOR_LABELS } from '../view/filters';
import { View } from '../view/view';

const SUGGESTIONS = 50;

type Value = Filter['values'][number];

@Component({
  selector: 'tm-filter-editor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Dialog, Loadable, Select],
  templateUrl: './filter-editor.html',
  styleUrl: './filter-editor.css',
})
export class FilterEditor {
  /** Which of the view's filters to edit. One past the last makes a new one. */
  readonly index = input.required<number>();
  readonly applied = output<Filter>();
  readonly closed = output();

  private readonly api = inject(Api);
  private readonly view = inject(View);
  private readonly rows = inject(TrafficRows);

  protected readonly dimensions = FILTER_DIMENSIONS.map((value) => ({ value, label: DIMENSION_TERMS[value].label }));
  protected readonly operators = choicesOf(OPERATOR_LABELS);

  protected readonly original = computed(() => this.view.filters().at(this.index()));
  protected readonly dimension = linkedSignal<FilterDimension>(() => this.original()?.dimension ?? 'PAGE');
  protected readonly operator = linkedSignal<Operator>(() => this.original()?.operator ?? 'IS');
  protected readonly isExact = computed(() => this.operator().startsWith('IS'));
  private readonly originalValues = computed(() => {
    const original = this.original();
    return original?.dimension === this.dimension() ? original.values : [];
  });
  private readonly originalText = computed(() => {
    const [only, ...others] = this.originalValues();
    return this.original()?.operator.includes('CONTAINS') && !others.length ? (only ?? '') : '';
  });
  protected readonly text = linkedSignal({ source: this.dimension, computation: () => this.originalText() });
  protected readonly ticked = linkedSignal<Value[]>(() => (this.originalText() ? [] : this.originalValues()));

  protected readonly matches = new Loader({
    request: () => ({
      scope: { ...this.view.scope(), filters: this.view.filters().toSpliced(this.index(), 1) },
      by: this.dimension(),
      search: this.text().trim(),
    }),
    load: async ({ scope, by, search }, abort) => ({
      by,
      rows: await (by === 'GOAL'
        ? this.goalsNamed(scope.site, search, abort)
        : this.rows.suggest(scope, by, search, SUGGESTIONS, abort)),
    }),
  });

  protected readonly options = computed(() => {
    const [by, matches] = [this.dimension(), this.matches.value()];
    const found = matches?.by === by ? matches.rows : [];
    // What is ticked stays in view, whatever the search.
    const unlisted = this.ticked().filter((value) => !found.some((row) => row.value === value));
    return [
      ...unlisted.map((value) => ({ value, name: nameOf(by, value), count: '' })),
      ...found.map(({ value, count }) => ({
        value,
        name: nameOf(by, value),
        count: count === undefined ? '' : numbers.full(count, 'count'),
      })),
    ];
  });

  /** With nothing ticked, the text itself is the value. */
  protected readonly values = computed(() => {
    const typed = this.text().trim() ? [this.text().trim()] : [];
    if (this.isExact()) return this.ticked().length ? this.ticked() : typed;
    return typed.length ? typed : this.ticked().filter((value) => value !== null);
  });
  protected readonly problem = computed(() =>
    this.values().length > REPORT_LIMITS.filterValues
      ? `A filter takes at most ${REPORT_LIMITS.filterValues} values.`
      : '',
  );

  protected toggle(value: Value): void {
    this.ticked.update((values) =>
      values.includes(value) ? values.filter((other) => other !== value) : [...values, value],
    );
  }

  protected apply(event: Event, dialog: Dialog): void {
    event.preventDefault();
    this.applied.emit({ dimension: this.dimension(), operator: this.operator(), values: this.values() });
    dialog.close();
  }

  private async goalsNamed(
    site: string,
    search: string,
    abort: AbortSignal,
  ): Promise<{ value: Value; count?: number }[]> {
    const { goals } = await this.api.ask(GoalsToFilterByDocument, { site }, abort);
    return goals
      .filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()))
      .map(({ name }) => ({ value: name }));
  }
}
