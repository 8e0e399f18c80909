import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { dates } from '@tidemark/ui';
import { rangeWithData } from '../view/ranges';
import { View } from '../view/view';

/** Lies over a chart that has nothing to show, and offers the ways out. */
@Component({
  selector: 'tm-empty-range',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'blank' },
  styles: `
    :host {
      position: absolute;
      inset: 0;
      padding: 0;
      background: color-mix(in srgb, var(--surface) 86%, transparent);
    }
  `,
  template: `
    <h3>No {{ what() }} in this range</h3>
    @if (why()) {
      <p class="muted">{{ why() }}</p>
    }
    @if (offer(); as offer) {
      <button type="button" class="button primary" (click)="view.setRange(offer.range)">Show {{ offer.label }}</button>
    }
    @if (view.filters().length) {
      <button type="button" class="button" (click)="view.setFilters([])">Clear the filters</button>
    }
  `,
})
export class EmptyRange {
  readonly what = input.required<string>();
  readonly why = input<string>();

  protected readonly view = inject(View);
  protected readonly offer = computed(() => {
    const range = rangeWithData(this.view.range(), this.view.site());
    return range && { range, label: range.preset ? 'all time' : dates.days(range.start, range.end) };
  });
}
