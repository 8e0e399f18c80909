import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { numbers, ShareBar } from '@tidemark/ui';
import type { RatingsFragment } from '../../../generated/graphql';
import { RATING_TERMS } from './measures';

/** How much of a measure's samples was good, fair and poor. */
@Component({
  selector: 'tm-rating-shares',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ShareBar],
  styles: `
    :host {
      display: grid;
      gap: 5px;
    }
    .shares {
      display: flex;
      justify-content: space-between;
      min-height: 18px;
      font-size: 0.75rem;
      font-variant-numeric: tabular-nums;
    }
  `,
  template: `
    <tm-share-bar [parts]="parts()" />
    <span class="shares">
      @for (part of parts(); track part.tone) {
        <span [class]="part.tone"
          >{{ part.share }}<span class="spoken">&ngsp;{{ part.label }},&ngsp;</span></span
        >
      }
    </span>
  `,
})
export class RatingShares {
  readonly ratings = input.required<RatingsFragment | undefined>();

  protected readonly parts = computed(() => {
    const ratings = this.ratings();
    if (!ratings?.count) return [];
    return [
      { ...RATING_TERMS.GOOD, size: ratings.good },
      { ...RATING_TERMS.NEEDS_IMPROVEMENT, size: ratings.needsImprovement },
      { ...RATING_TERMS.POOR, size: ratings.poor },
    ].map((part) => ({ ...part, color: `${part.tone}-fill`, share: numbers.share(part.size / ratings.count, 0) }));
  });
}
